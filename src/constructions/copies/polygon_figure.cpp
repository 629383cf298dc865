#include "constructions/copies/polygon_figure.h"

#include "base/error.h"
#include "base/text.h"
#include "math/polygon.h"

#include <fmt/format.h>

#include <algorithm>

namespace gasket {
namespace {

/// The attractor's graph, with room for the shape, and with a last state for any holes.
Graph graphFor(const Attractor& attractor, const Outline& shape, const PolygonFigure::HoleMap& hole) {
    Graph graph = attractor.graph;
    const Box reach = reachOf(attractor, approximate(shape(128)));
    for (Graph::State& state : graph.states)
        for (const Point corner : reach.grown(0.004 * reach.radius()).corners())
            state.bound.add(corner);
    if (!hole)
        return graph;
    graph.states[0].branches.push_back({static_cast<int>(graph.maps.size()), 1, 1});
    graph.states.push_back({graph.states[0].bound, {}});
    graph.maps.push_back(approximate(hole(128)));
    graph.exactMaps = [hole, others = graph.exactMaps](Bits bits) {
        std::vector<ExactAffine> maps = others(bits);
        maps.push_back(hole(bits));
        return maps;
    };
    return graph;
}

} // namespace

PolygonFigure::PolygonFigure(const System& system, const Outline& shape, ShapeStyle style,
                             const HoleMap& hole)
    : attractor_(system), graph_(graphFor(attractor_, shape, hole)), polygon_(graph_, shape, style),
      limit_(attractor_.graph, 0), style_(style) {}

Picture PolygonFigure::draw(const Scene& scene, const View& view, Purpose purpose) {
    Tinting tinting = tintingOf(graph_, attractor_.bound, scene.look, view.size);
    if (graph_.maps.size() > attractor_.maps.size()) // the holes take the colours
        tinting.colours.assign(graph_.maps.size(), textColourOf(scene.look));
    const bool mayBeBars = style_ == ShapeStyle::Filled && !scene.look.plain && !purpose.counting;
    return polygon_.draw(scene, view, purpose, tinting,
                         mayBeBars ? Bars::of(attractor_, view) : std::nullopt);
}

bool isHalvedTriangle(const System& system) {
    return system.hasCorners() && system.targetCount() == 3 && system.cornerCount() == 3 &&
           system.jump.value() == 0.5 && system.restriction == Restriction::None && system.allowed.empty();
}

std::vector<Outline> outlinesOfSets(const System& system, const Attractor& attractor) {
    std::vector<Outline> outlines;
    for (size_t i = 0; i < attractor.stateHulls.size(); ++i) {
        const std::vector<Place> shape = i < system.sets.size() ? system.sets[i].shape : std::vector<Place>();
        outlines.emplace_back(
            [shape, frame = attractor.frames[i], hull = attractor.stateHulls[i]](Bits bits) {
                if (shape.empty())
                    return mapped(hull, [&](Point corner) { return exact(corner, bits); });
                return mapped(shape, [&](const Place& corner) {
                    return exact(frame, bits)(exactPointOf(corner, bits));
                });
            });
    }
    return outlines;
}

void PolygonFigure::giveSetsTheirShapes(const System& system) {
    if (system.hasSets())
        polygon_.useOutlines(outlinesOfSets(system, attractor_));
}

Outline convexHullOf(const System& system) {
    if (isHalvedTriangle(system))
        return [system](Bits bits) { return cornersOf(system, bits); };
    const Attractor attractor(system);
    if (!attractor.isBounded)
        refuse("this mode starts from a shape that holds the figure, and this figure has no end; the chaos "
               "game can draw it");
    if (system.hasSets())
        return outlinesOfSets(system, attractor)[0];
    const double tolerance = 1e-9 * attractor.bound.radius();
    return [=](Bits bits) {
        const std::vector<ExactAffine> maps = mapsOf(system, bits);
        std::vector<ExactPoint> corners;
        for (const Point corner : convexHull(attractor.hull, tolerance)) {
            const auto holdsCorner = [&](const Affine& map) {
                return largestScale(map) < 1 && glm::distance(map(corner), corner) <= tolerance;
            };
            const auto holder = std::ranges::find_if(attractor.maps, holdsCorner);
            corners.push_back(holder == attractor.maps.end()
                                  ? exact(corner, bits)
                                  : maps[holder - attractor.maps.begin()].fixedPoint<ExactPoint>());
        }
        return corners;
    };
}

std::string powerText(const std::string& base, double value, int exponent) {
    return fmt::format("{}^{} = {}", base, exponent, magnitudeText(exponent * std::log10(value)));
}

Box reachOf(const Attractor& attractor, std::vector<Point> hull) {
    constexpr int depth = 60;
    Box reach = attractor.bound;
    for (int level = 0; level <= depth; ++level) {
        std::vector<Point> images;
        for (const Point& corner : hull) {
            reach.add(corner);
            for (const Branch& branch : attractor.graph.states[0].branches)
                images.push_back(attractor.maps[branch.map](corner));
        }
        if (images.size() > 20'000 || reach.radius() > 100 * attractor.bound.radius())
            break;
        hull = convexHull(images, 1e-4 * reach.radius());
    }
    return reach;
}

} // namespace gasket
