#include "constructions/chaos/light_meter.h"

#include "figures/ifs/descent.h"

#include <algorithm>

namespace gasket {
namespace {

/// Maps that are flat or do not shrink have no place in Moran's equation, so they count as these.
constexpr double leastScale = 1e-3, mostScale = 0.98;
/// Past the plane's own 2, a share falls faster only where nearly all the weight is on one map.
constexpr double steepestSlope = 2.5;
/// The bright parts lie this many standard deviations above a typical pixel: the top twentieth.
constexpr double brightDeviations = 1.7;
/// The short game's own noise makes its bright pixels about this much too bright.
constexpr double trialNoise = 1.3;
/// A trial that finds more than this shows that the theory does not hold.
constexpr double mostContrast = 300;
/// The contrast of a figure for which it cannot be predicted: about that of the fern.
constexpr double unpredictedContrast = 30;

/// The share of the points in a pixel that is brighter than nine in ten of the lit ones, by playing the game.
double brightShare(const Attractor& attractor, const View& view) {
    constexpr int points = 60'000;
    const Affine toPixels = approximate(view.toPixels());
    std::vector<int> counts(view.size.area());
    Random random(1);
    for (const Point point : attractor.play(points, random))
        if (const Point at = toPixels(point); view.clip.contains(at))
            ++counts[static_cast<size_t>(at.y) * view.size.width + static_cast<size_t>(at.x)];
    std::erase(counts, 0);
    std::ranges::sort(counts);
    return counts.empty() ? 0 : static_cast<double>(counts[counts.size() * 9 / 10]) / points;
}

} // namespace

ShareGrid::ShareGrid(Size size)
    : corner(size.box().high), side(std::max(8.0, std::sqrt(static_cast<double>(size.area())) / 16)),
      columns(static_cast<size_t>(size.width / side) + 2),
      cells(columns * (static_cast<size_t>(size.height / side) + 2)) {}

void ShareGrid::add(Point pixel, double share, double pixels) {
    const Point at = glm::clamp(pixel, Point(0), corner) / side;
    for (const Point node : Box{glm::floor(at), glm::floor(at) + 1.0}.corners()) {
        const Point nearness = 1.0 - glm::abs(at - node);
        Cell& sum = cells[static_cast<size_t>(node.y) * columns + static_cast<size_t>(node.x)];
        sum.share += nearness.x * nearness.y * share;
        sum.pixels += nearness.x * nearness.y * pixels;
    }
}

double ShareGrid::spreadPixels() const {
    double entropy = 0;
    for (const Cell& sum : cells)
        if (sum.share > 0)
            entropy -= sum.share * std::log(sum.share / (side * side));
    return std::exp(entropy);
}

LightMeter::LightMeter(const Attractor& attractor) {
    const Graph& graph = attractor.graph;
    const std::vector<Branch>& branches = graph.typicalBranches();
    const std::vector<double> scales = mapped(branches, [&](const Branch& branch) {
        return std::clamp(meanScale(graph.maps[branch.map]), leastScale, mostScale);
    });
    dimension_ = moranDimension(scales, 2);

    // A lit pixel picked at random lies in each copy with a chance of its scale to the power of the
    // dimension.
    const auto mean = [&](const auto& quantity) {
        double sum = 0, total = 0;
        for (size_t i = 0; i < scales.size(); ++i) {
            sum += std::pow(scales[i], dimension_) * quantity(std::log(scales[i]), branches[i].logShare);
            total += std::pow(scales[i], dimension_);
        }
        return sum / total;
    };
    const double meanLogScale = mean([](double logScale, double) { return logScale; });
    slope_ = std::min(steepestSlope, mean([](double, double logShare) { return logShare; }) / meanLogScale);
    // The variance of the log of a pixel's share, for each factor e of radius.
    const double spread =
        mean([&](double logScale, double logShare) { return std::pow(logShare - slope_ * logScale, 2); }) /
        -meanLogScale;
    constexpr double visibleLevels = 5; // factors of e between a pixel and the picture
    contrast_ = std::exp(brightDeviations * std::sqrt(spread * visibleLevels));

    // That theory is for similar copies that lie apart. Squeezed and overlapping ones are brighter.
    const View whole{fitting(attractor.bound, 1), {128, 128}};
    Cover cover = Descent(graph, 0).coverFor(whole);
    refine(cover, graph, {.window = whole.clip, .radius = 8, .budget = 1000});
    Measure predicted;
    read(cover, graph, whole.size, predicted);
    const double tried = brightShare(attractor, whole) / predicted.typicalShare / trialNoise;
    // The trial finds up to 2 in an even figure, whose pixels on an edge are the dimmer. Smoothing starts a
    // fifth above even.
    unevenness_ = std::clamp(std::max(contrast_, tried / 2) - 1.2, 0.0, 1.0);
    contrast_ = std::min(mostContrast, std::max(contrast_, tried));
    // A figure with tails has pieces that are mostly empty, so their sizes say little about its pixels.
    isPredictable_ = attractor.isBounded && tried <= mostContrast;
}

void LightMeter::read(const Cover& cover, const Graph& graph, Size size, Measure& measure) const {
    constexpr double pixelRadius = 0.42; // a piece of this radius lights about one pixel
    const double logTotal = cover.logWeight();
    ShareGrid grid(size);
    const double cell = grid.side;
    double lit = 0, logShareSum = 0;
    for (const Piece& piece : cover.pieces) {
        const double logPixels = std::log(std::max(1.0, piece.radius / pixelRadius));
        const double pixels = std::exp(dimension_ * logPixels);
        lit += pixels;
        logShareSum += pixels * (piece.logWeight - logTotal - slope_ * logPixels);

        grid.add(piece.map(graph.states[piece.state].bound.centre()), std::exp(piece.logWeight - logTotal),
                 pixels);
    }

    // Where pieces pile up, a lit pixel still holds at least the mean of the pixels around it.
    double filled = 0, logCellSum = 0;
    for (const auto& [share, pixels] : grid.cells)
        if (share > 0) {
            filled += std::min(pixels, cell * cell);
            logCellSum += std::min(pixels, cell * cell) * std::log(share / (cell * cell));
        }
    measure.litPixels = filled;
    measure.typicalShare = std::exp(std::max(logShareSum / lit, logCellSum / filled));
    measure.contrast = contrast_;
    measure.unevenness = unevenness_;
    measure.dimension = dimension_;
    if (isPredictable_)
        return;

    // Then all that is known is how widely the points are spread.
    measure.litPixels = grid.spreadPixels();
    measure.typicalShare = 1 / measure.litPixels;
    measure.contrast = unpredictedContrast;
}

} // namespace gasket
