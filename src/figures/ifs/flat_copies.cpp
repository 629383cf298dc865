#include "figures/ifs/affine_copies.h"

#include <map>

namespace gasket {
namespace {

/// 1 for a map that keeps shapes, down to 0 for one that flattens them.
double roundness(const Affine& map) {
    return std::abs(map.determinant()) / std::max(1e-300, meanScale(map) * meanScale(map));
}

/// By an exponential race, which each branch wins with a chance in proportion to its merit. That shuns words
/// which squash the figure into a streak, or run into a corner. Null if none shrinks.
const Branch* raceOf(const Graph& graph, int state, const Affine& shape, int lastMap, Random& random) {
    constexpr double roundnessPower = 8, repeatMerit = 0.1, slowest = 0.97;
    const Branch* chosen = nullptr;
    double best = 0;
    for (const Branch& branch : graph.states[state].branches) {
        const Affine& map = graph.maps[branch.map];
        const double merit = std::abs(map.determinant()) * std::pow(roundness(shape * map), roundnessPower) *
                             (branch.map == lastMap ? repeatMerit : 1);
        const double score = merit / -std::log(random.unit());
        if (meanScale(map) < slowest && score > best) {
            best = score;
            chosen = &branch;
        }
    }
    return chosen;
}

Box intersectionOf(const Box& first, const Box& second) {
    return {glm::max(first.low, second.low), glm::min(first.high, second.high)};
}

} // namespace

std::optional<ExactPoint3> FlatCopies::pointToDiveAt(const Camera& from, const Real& span) {
    const View view{from, {160, 160}};
    Cover cover = descent.coverFor(view);
    refine(cover, graph(), {.window = view.clip, .radius = view.size.height / 12.0, .budget = 2000});
    if (cover.pieces.empty())
        return std::nullopt;
    const Piece start = std::ranges::min(cover.pieces, {}, [&](const Piece& piece) {
        constexpr double flatnessCost = 0.3; // picture heights that it is worth going for a round piece
        return glm::length(view.offsetOf(piece.map(pointIn(piece.state)))) +
               flatnessCost * (1 - roundness(piece.map));
    });
    Address address = descent.addressOf(cover, start);
    if (address.empty())
        return std::nullopt;

    Affine shape = start.map; // scaled back up at each step, so that it stays in range
    int state = start.state;
    Random random(0);
    for (double doublings = log2Of(from.span / span) + diveMargin; doublings > 0;) {
        const Branch* chosen = raceOf(graph(), state, shape, address.back(), random);
        if (chosen == nullptr)
            return std::nullopt;
        const Affine next = shape * graph().maps[chosen->map];
        const double scale = meanScale(next);
        doublings += std::log2(scale / meanScale(shape));
        shape = {next.a / scale, next.b / scale, next.c / scale, next.d / scale, 0, 0};
        address.push_back(chosen->map);
        state = chosen->next;
    }
    return spotAt(address, Camera::bitsFor(span) + 32).point;
}

std::optional<Location> FlatCopies::locate(const View& view, Point pixel, double radius, double reach) {
    std::map<int, Point> points;
    const auto pixelOf = [&](const Piece& piece) {
        if (!points.contains(piece.state))
            points[piece.state] = pointIn(piece.state);
        return piece.map(points[piece.state]);
    };
    const auto distanceTo = [&](const Piece& piece) { return glm::distance(pixelOf(piece), pixel); };

    // Each round narrows the search to just past the nearest point known so far.
    Cover cover = descent.coverFor(view);
    Box window = intersectionOf(Box{pixel, pixel}.grown(reach), view.clip);
    for (double size = std::max(radius, reach / 4); !window.empty(); size = std::max(radius, size / 3)) {
        refine(cover, graph(), {.window = window, .radius = size, .budget = 2000});
        if (cover.pieces.empty())
            break;
        const Piece& nearest = *std::ranges::min_element(cover.pieces, {}, distanceTo);
        if (size == radius)
            return Location{pixelOf(nearest), descent.addressOf(cover, nearest)};
        window = intersectionOf(window, Box{pixel, pixel}.grown(distanceTo(nearest) + radius));
    }
    return std::nullopt;
}

std::vector<Point> FlatCopies::landmarksIn(const View& view) {
    Cover cover = descent.coverFor(view);
    refine(cover, graph(), {.window = view.clip, .radius = 4, .budget = 3000});
    std::vector<std::optional<Point>> inside(graph().states.size());
    std::vector<Point> points;
    for (const Piece& piece : cover.pieces) {
        std::optional<Point>& own = inside[piece.state];
        if (!own)
            own = pointIn(piece.state);
        const Point point = piece.map(*own);
        if (view.clip.contains(point))
            points.push_back(point);
    }
    return points;
}

} // namespace gasket
