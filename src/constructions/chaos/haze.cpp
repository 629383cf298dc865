#include "constructions/chaos/haze.h"

#include "base/parallel.h"
#include "constructions/chaos/game_cover.h"
#include "constructions/chaos/haze_grid.h"

#include <algorithm>

namespace gasket {
namespace {

/// Texture goes as one over the root of the layers. Under so many, what a grid would lose is about 2%.
constexpr double leastLayers = 400;
/// Under so many, even the broadest swell is a few parts in a thousand, and no large sample is needed.
constexpr double flatLayers = 1e5;

/// How many pieces are followed, and how many of their points fall on each cell.
struct Effort {
    size_t pieces;
    double pointsPerCell;
};
constexpr Effort draftEffort{600, 100}, usualEffort{4000, 600}, stillEffort{80'000, 5000};

/// A sample of the pieces at half the window's size, where they have their colours and few points miss.
/// Each came from one of a set that were far wider than the window, and so have nothing in common within it.
Cover sampleOf(Cover cover, const Graph& graph, const Goal& goal, size_t pieces) {
    constexpr double farWider = 16;
    Goal step{.window = goal.window, .budget = pieces, .tinting = goal.tinting, .wideBudget = pieces};
    step.radius = farWider * goal.window.radius();
    refine(cover, graph, step);
    cover = Cover::startingFrom(std::move(cover.pieces));
    step.radius = goal.window.radius() / 2;
    refine(cover, graph, step);
    return cover;
}

/// How many equal pieces, each over all of the window, would be as smooth as the whole cover is. A piece of a
/// sample stands for as many as its weight was multiplied by.
double layersUnder(const Cover& sample, const Graph& graph, const Box& window) {
    const double logTotal = sample.logWeight();
    double meanDensity = 0;
    for (const Piece& piece : sample.pieces) {
        const Parallelogram shape = shapeOf(graph, piece);
        const double pixels = std::max({4 * std::abs(cross(shape.u, shape.v)), 2 * piece.radius, 1.0});
        meanDensity += std::exp(2 * (piece.logWeight - logTotal) - piece.logBoost) / pixels;
    }
    return 1 / (meanDensity * window.size().x * window.size().y);
}

/// The share of a sample's variance that the whole cover has too.
double trueShareOfVariance(const Cover& sample) {
    const double logTotal = sample.logWeight();
    double shown = 0, real = 0;
    for (const Piece& piece : sample.pieces) {
        shown += std::exp(2 * (piece.logWeight - logTotal));
        real += std::exp(2 * (piece.logWeight - logTotal) - piece.logBoost);
    }
    return real / shown;
}

/// Two grids of unrelated pieces. What they agree on is in the figure.
using Halves = std::array<HazeGrid, 2>;

/// Plots about `count` points in all, whose weights add up to 1.
void scatter(const Cover& sample, const std::vector<std::vector<Point>>& points, const Tinting& tinting,
             double count, Halves& halves) {
    const double logTotal = sample.logWeight();
    const Affine toCells = halves[0].toPixels().inverse();
    inParallel(halves.size(), [&](size_t half) {
        for (const Piece& piece : sample.pieces) {
            if (sample.pathTo(piece)[0] % halves.size() != half)
                continue;
            const double share = std::exp(piece.logWeight - logTotal);
            const double due = std::ceil(count * share);
            const glm::dvec4 each = glm::dvec4(tinting.of(piece), 1) * (share / due);
            const Affine map = toCells * piece.map;
            const std::vector<Point>& figure = points[piece.state];
            const size_t first = piece.hash % figure.size();
            for (size_t i = first; i < first + static_cast<size_t>(due); ++i)
                halves[half].add(map(figure[i & (figure.size() - 1)]), each);
        }
    });
}

double correlation(const HazeGrid& first, const HazeGrid& second) {
    return covariance(first, second) /
           std::sqrt(covariance(first, first) * covariance(second, second) + 1e-300);
}

/// As at the figure's edge, or where all the pieces have their gaps in the same places.
bool agreeInDetail(const Halves& halves) {
    constexpr double standardErrors = 6; // of a correlation; many, since thin pieces cross several cells
    constexpr double leastVisible = 0.02;
    const HazeGrid first = halves[0].detail(), second = halves[1].detail();
    const double byChance = standardErrors / std::sqrt(static_cast<double>(first.size().area()));
    const double visible = leastVisible * leastVisible * halves[0].mean().a * halves[1].mean().a;
    return correlation(first, second) > std::min(byChance, 0.5) && covariance(first, second) > visible;
}

/// Wiener's filter: the share of the grid's variance that is the figure's own, and not the sample's or the
/// points'.
double wienerGain(const Halves& halves, const HazeGrid& whole, const Cover& sample, double count) {
    const double ofPoints = whole.mean().a / count;
    const double ofPieces = std::max(0.0, 1 - ofPoints / covariance(whole, whole));
    // Broad swells are few, so the halves can agree on them by chance up to about a half.
    const double agreement = glm::smoothstep(0.5, 0.9, correlation(halves[0], halves[1]));
    return glm::mix(ofPieces * trueShareOfVariance(sample), 1.0, agreement);
}

/// A B-spline in x and in y, about the origin. It is the sum of its own halves, weighed by a row of binomial
/// coefficients, and so is the measure of a system of maps.
Attractor splineOf(const std::vector<int>& binomials) {
    const auto shiftOf = [&](size_t i) {
        return (static_cast<double>(i) - static_cast<double>(binomials.size() - 1) / 2) / 2;
    };
    System system;
    for (size_t row = 0; row < binomials.size(); ++row)
        for (size_t column = 0; column < binomials.size(); ++column)
            system.maps.push_back(mapOf({0.5, 0, 0, 0.5, shiftOf(column), shiftOf(row)},
                                        Number(binomials[row] * binomials[column])));
    return Attractor(system);
}

const Attractor& figureOf(Blot blot) {
    static const Attractor square = splineOf({1, 1}), tent = splineOf({1, 2, 1});
    return blot == Blot::Square ? square : tent;
}

Sight blotsOn(const HazeGrid& grid, Blot blot, const Cover& sample) {
    const Attractor& figure = figureOf(blot);
    const double logTotal = sample.logWeight();
    const int beyond = blot == Blot::Tent ? 1 : 0;
    std::vector<Piece> blots;
    for (int row = -beyond; row < grid.size().height + beyond; ++row)
        for (int column = -beyond; column < grid.size().width + beyond; ++column) {
            const glm::dvec4 sum = grid.at(column, row);
            if (sum.a <= 0)
                continue;
            Piece& piece = blots.emplace_back();
            piece.map = grid.toPixels() * Affine{1, 0, 0, 1, column + 0.5, row + 0.5};
            piece.radius = shapeOf(figure.graph, piece).radius();
            piece.logWeight = logTotal + std::log(sum.a);
            piece.depth = 1;
            piece.tint.choose(Colour(sum / sum.a), 0, 1);
        }
    return {&figure, Cover::startingFrom(std::move(blots))};
}

} // namespace

HazeFinder::HazeFinder(const Attractor& attractor) : attractor_(attractor) {}

const std::vector<std::vector<Point>>& HazeFinder::points() {
    if (!points_.empty())
        return points_;
    const Graph& graph = attractor_.graph;
    std::vector<Point> whole(graph.states.size() == 1 ? 8192 : 1024); // a power of two
    Random random(3);
    History history;
    Point walker = attractor_.sample;
    for (Point& point : whole) {
        walker = attractor_.maps[attractor_.roll(random, history)](walker);
        point = walker;
    }
    // A restricted game's states differ in their first few choices.
    const int choices = graph.states.size() == 1 ? 0 : 8;
    points_.assign(graph.states.size(), whole);
    for (size_t first = 0; first < points_.size(); ++first)
        for (Point& point : points_[first]) {
            Affine word;
            size_t state = first;
            for (int i = 0; i < choices && !graph.states[state].branches.empty(); ++i) {
                const Branch& branch = rolledBranch(graph.states[state].branches, random.unit());
                word = word * graph.maps[branch.map];
                state = branch.next;
            }
            point = word(point);
        }
    return points_;
}

std::optional<Sight> HazeFinder::find(const Cover& start, const Goal& goal, Purpose purpose, Blot blot) {
    const Graph& graph = attractor_.graph;
    if (!mustOverlap(graph))
        return std::nullopt;
    // Every purpose decides by the same small sample, so that a picture at rest is of the kind that it was.
    Cover sample = sampleOf(start, graph, goal, draftEffort.pieces);
    const double layers = sample.pieces.empty() ? 0 : layersUnder(sample, graph, goal.window);
    if (!(layers > leastLayers))
        return std::nullopt;
    const Effort effort = purpose.fleeting                           ? draftEffort
                          : purpose.unhurried && layers < flatLayers ? stillEffort
                                                                     : usualEffort;
    if (effort.pieces > draftEffort.pieces)
        sample = sampleOf(start, graph, goal, effort.pieces);

    constexpr double tentRadius = 1.45; // in cells, with its margin
    const HazeGrid blank(goal.window, goal.radius / tentRadius);
    const double count = effort.pointsPerCell * static_cast<double>(blank.size().area());
    Halves halves{blank, blank};
    scatter(sample, points(), *goal.tinting, count, halves);
    if (halves[0].mean().a <= 0 || halves[1].mean().a <= 0 || agreeInDetail(halves))
        return std::nullopt;

    HazeGrid whole = halves[0];
    whole.add(halves[1]);
    whole.shrinkToMean(wienerGain(halves, whole, sample, count));
    return blotsOn(whole, blot, sample);
}

} // namespace gasket
