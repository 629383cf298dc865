// A generator's curve as a line: at depth 0 the straight way, at depth 1 the path itself, and so on.

#include "constructions/copies/polygon_figure.h"
#include "figures/construction.h"
#include "figures/editing/system_panel.h"
#include "figures/ifs/generator.h"
#include "figures/repeated_polygon.h"

namespace gasket {
namespace {

/// The attractor's graph, in which a kept segment is a piece that is never split.
Graph lineGraphOf(const Generator& generator, const Attractor& attractor) {
    Graph graph{.states = {attractor.graph.states[0], {}},
                .exactMaps = [generator](Bits bits) { return mapsOf(generator, bits); }};
    graph.outward = attractor.graph.outward;
    graph.maps = approximate(graph.exactMaps(128));
    const std::vector<Point> way{pointOf(generator.points.front()), pointOf(generator.points.back())};
    const Box ends = boundOf(way);
    const Box reach = reachOf(attractor, way);
    for (const Point corner : reach.grown(0.004 * reach.radius()).corners())
        graph.states[0].bound.add(corner);
    graph.states[1].bound = ends.grown(1e-3 * ends.radius());
    return graph;
}

class GeneratorLine : public Figure {
public:
    static auto inputsOf(const Scene& scene) { return std::tie(scene.system); }

    explicit GeneratorLine(const System& system)
        : attractor_(system), graph_(lineGraphOf(system.generator, attractor_)),
          line_(graph_, wholeWayOf(system.generator), ShapeStyle::Stroked), limit_(attractor_.graph, 0) {
        // A segment is then up to about seven pixels long, whatever its curve's size beside it.
        constexpr double lengthPerLeafRadius = 0.65;
        const std::vector<Point> ends = approximate(wholeWayOf(system.generator)(64));
        leafScale_ = lengthPerLeafRadius * graph_.states[0].bound.radius() / glm::distance(ends[0], ends[1]);
    }

    Box bound(const Scene& scene) override {
        Box bound = attractor_.bound;
        for (const Place& point : scene.system.generator.points)
            bound.add(pointOf(point));
        return bound;
    }

    Picture draw(const Scene& scene, const View& view, Purpose purpose) override {
        // A curve that fills the plane gets three times the room at 1080p, so that its line can be followed.
        const double area = std::min(1.0, attractor_.graph.areaOfChildren());
        const double spacing = 3 * area * area * std::min(1.0, view.size.height / 1080.0);
        line_.leafScale = leafScale_ * std::max(1.0, spacing);
        return line_.draw(scene, view, purpose, tintingOf(graph_, attractor_.bound, scene.look, view.size));
    }

    SelfSimilar* copies() override { return &limit_; }

private:
    static Outline wholeWayOf(const Generator& generator) {
        return [first = generator.points.front(), last = generator.points.back()](Bits bits) {
            return std::vector{exactPointOf(first, bits), exactPointOf(last, bits)};
        };
    }

    Attractor attractor_;
    Graph graph_;
    RepeatedPolygon<FlatAffine> line_;
    SelfAffine<Plane> limit_;
    double leafScale_ = 1;
};

} // namespace

extern const Construction generatorLineConstruction{
    .title = "A curve from a generator",
    .explanation =
        "Start with one straight line. At each level, replace every line by a small copy of the whole path.",
    .needs = [](const Scene&) -> unsigned { return Need::Depth | Need::Replay | Need::System | Need::Lines; },
    .builder = builderOf<GeneratorLine>(),
    .panel =
        [](Controls& controls) {
            editSystem(controls, false);
            controls.edit({&keys::depth, &keys::replay});
        },
    .handles = systemHandles,
    .grow = growByDepth,
    .suits =
        [](const Scene& scene) { return scene.system.hasGenerator() && scene.system.curves == Curves(); }};

} // namespace gasket
