// A generator's points, which snap, and its segments, which change at a click.

#include "figures/editing/grid.h"
#include "figures/editing/handles.h"
#include "figures/ifs/generator.h"
#include "figures/picture/inks.h"
#include "math/recognition.h"
#include "scene/limits.h"

namespace gasket {
namespace {

Place exactPlaceOf(const ExactPoint& point) {
    return {numberFor(point.x), numberFor(point.y)};
}

Real squaredDistance(const ExactPoint& from, const ExactPoint& to) {
    return mpfr::sqr(to.x - from.x) + mpfr::sqr(to.y - from.y);
}

/// The place near `to` at which a point's two segments are equally long, and if it can be as long as another
/// segment.
std::optional<Place> placeOfEqualLengths(const std::vector<Place>& points, size_t index, Point to,
                                         double reach) {
    const Point before = pointOf(points[index - 1]);
    const Point way = pointOf(points[index + 1]) - before;
    const double length = glm::length(way);
    if (length == 0 || std::abs(glm::dot(to - before, way) / length - length / 2) >= reach)
        return std::nullopt;
    // Heights are in lengths of the way between its neighbours.
    const double height = cross(way, to - before) / length / length;
    const Bits bits = recognitionBits();
    const auto exactAt = [&](size_t point) { return exactPointOf(points[point], bits); };
    const ExactPoint from = exactAt(index - 1);
    const ExactPoint next = exactAt(index + 1);
    Real exactHeight = Number(std::round(100 * height) / 100).real(bits);
    for (size_t other = 0; other + 1 < points.size(); ++other) {
        const double share = glm::distance(pointOf(points[other]), pointOf(points[other + 1])) / length;
        if (other + 1 == index || other == index || share <= 0.5 ||
            std::abs(std::sqrt(share * share - 0.25) - std::abs(height)) * length >= reach)
            continue;
        const Real square =
            squaredDistance(exactAt(other), exactAt(other + 1)) / squaredDistance(from, next) - 0.25;
        exactHeight = std::copysign(1.0, height) * mpfr::sqrt(square);
        break;
    }
    return exactPlaceOf({(from.x + next.x) / 2 - exactHeight * (next.y - from.y),
                         (from.y + next.y) / 2 + exactHeight * (next.x - from.x)});
}

Place snappedPoint(const Scene& scene, size_t index, Point to, double reach) {
    const std::vector<Place>& points = scene.system.generator.points;
    constexpr double gridPull = 1.5; // its dots can be seen, and so are aimed at
    // A path may come back to a point that it has been at, as a tree's does.
    for (size_t other = 0; other < points.size(); ++other)
        if (other != index && glm::distance(pointOf(points[other]), to) < reach)
            return points[other];
    if (scene.show.grid != DotGrid::None)
        if (const Point dot = dotNearest(scene.show, to);
            glm::distance(approximate(gridOf(scene.show, 64))(dot), to) < gridPull * reach)
            return exactPlaceOf(gridOf(scene.show, recognitionBits())(exact(dot, 64)));
    if (index > 0 && index + 1 < points.size())
        if (const std::optional<Place> equal = placeOfEqualLengths(points, index, to, reach))
            return *equal;
    return placeOf(glm::clamp(to, -limits::coordinate, limits::coordinate));
}

/// The segment, with half an arrowhead at the end to which its copy runs, on the side that the copy's left
/// goes to.
std::vector<Point> arrowOf(Point from, Point to, Segment kind) {
    if (kind == Segment::Kept || kind == Segment::Gap)
        return {from, to};
    if (kind == Segment::Reversed || kind == Segment::Both)
        std::swap(from, to);
    const Point way = to - from;
    const double side = kind == Segment::Mirrored || kind == Segment::Both ? -1 : 1;
    const Point neck = from + 0.72 * way;
    return {from, to, from + 0.86 * way, neck + 0.07 * side * Point(-way.y, way.x), neck};
}

} // namespace

Handles generatorHandles(const Scene& scene, const HandleRequest& request) {
    const Generator& generator = scene.system.generator;
    const std::vector<Point> points =
        mapped(generator.points, [](const Place& place) { return pointOf(place); });
    Handles result;
    for (size_t i = 0; i < generator.size(); ++i) {
        const Segment kind = generator.at(i);
        const Colour colour = handleColour(scene.look, i, generator.size());
        result.outlines.push_back(
            {arrowOf(points[i], points[i + 1], kind), colour, kind == Segment::Gap ? 0.3F : 1});
        const auto next = Segment((static_cast<size_t>(kind) + 1) % segmentNames.size());
        // Not in the middle, or a segment that goes back along another would hide that one's handle.
        result.handles.push_back(
            {.world = glm::mix(points[i], points[i + 1], 0.4),
             .glyph = Handle::Glyph::Square,
             .colour = colour,
             .selects = i,
             .label = kind == Segment::Plain ? "" : segmentNames[static_cast<size_t>(kind)],
             .click = [=](Scene& edited) { setSegment(edited.system.generator, i, next); }});
    }
    for (size_t i = 0; i < points.size(); ++i) {
        Handle handle{.world = points[i],
                      .glyph = Handle::Glyph::Dot,
                      .colour = textColourOf(scene.look),
                      .selects = i == 0 ? 0 : i - 1};
        handle.moveTo = [i, reach = request.snapReach](Scene& edited, Point to) {
            edited.system.generator.points[i] = snappedPoint(edited, i, to, reach);
        };
        if (i > 0 && i + 1 < points.size() && points.size() > 3)
            handle.remove = [i](Scene& edited) { removePoint(edited.system.generator, i); };
        result.handles.push_back(std::move(handle));
    }
    if (points.size() < limits::maps)
        result.add = [points](Scene& edited, Point world) {
            const auto detour = [&](size_t i) {
                return glm::distance(points[i], world) + glm::distance(world, points[i + 1]) -
                       glm::distance(points[i], points[i + 1]);
            };
            size_t best = 0;
            for (size_t i = 1; i + 1 < points.size(); ++i)
                best = detour(i) < detour(best) ? i : best;
            splitSegment(edited.system.generator, best, placeOf(world));
        };
    return result;
}

} // namespace gasket
