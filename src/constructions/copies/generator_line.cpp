// A generator's curve as a line: at depth 0 the straight way, at depth 1 the path itself, and so on.

#include "constructions/copies/polygon_figure.h"
#include "figures/construction.h"
#include "figures/editing/system_panel.h"
#include "figures/ifs/generator.h"
#include "figures/repeated_polygon.h"

namespace gasket {
namespace {

/// A piece is a copy of the path, or a kept segment, which is never split. The pen goes through it either
/// way.
enum LineState { Copy, Kept, CopyBackwards, KeptBackwards };

/// The generator's maps, and then the same from last to first. Pieces are drawn in the order of their maps,
/// so a copy that the pen goes through backwards takes the second half.
std::vector<ExactAffine> mapsBothWays(const Generator& generator, Bits bits) {
    const std::vector<ExactAffine> forwards = mapsOf(generator, bits);
    std::vector<ExactAffine> maps = forwards;
    maps.insert(maps.end(), forwards.rbegin(), forwards.rend());
    return maps;
}

LineState stateOf(Segment segment, bool isInBackwardCopy) {
    const bool isBackwards = isInBackwardCopy != isReversed(segment);
    if (segment == Segment::Kept)
        return isBackwards ? KeptBackwards : Kept;
    return isBackwards ? CopyBackwards : Copy;
}

/// The attractor's graph, with a LineState for each piece.
Graph lineGraphOf(const Generator& generator, const Attractor& attractor) {
    Graph graph{.exactMaps = [generator](Bits bits) { return mapsBothWays(generator, bits); }};
    graph.outward = attractor.graph.outward;
    graph.maps = approximate(graph.exactMaps(128));
    const int lastMap = static_cast<int>(graph.maps.size()) - 1;
    for (int map = 0; map <= lastMap; ++map)
        graph.letters.push_back(std::min(map, lastMap - map));

    const std::vector<Point> way{pointOf(generator.points.front()), pointOf(generator.points.back())};
    const Box ends = boundOf(way);
    const Box reach = reachOf(attractor, way);
    Box bound = attractor.graph.states[0].bound;
    for (const Point corner : reach.grown(0.004 * reach.radius()).corners())
        bound.add(corner);
    const Box keptBound = ends.grown(1e-3 * ends.radius());
    graph.states = {{bound}, {keptBound}, {bound}, {keptBound}};

    for (const Branch& branch : attractor.graph.states[0].branches) {
        const Segment segment = generator.at(branch.map);
        graph.states[Copy].branches.push_back({branch.map, stateOf(segment, false), branch.share});
        graph.states[CopyBackwards].branches.push_back(
            {lastMap - branch.map, stateOf(segment, true), branch.share});
    }
    std::ranges::reverse(graph.states[CopyBackwards].branches);
    return graph;
}

class GeneratorLine : public Figure {
public:
    static auto inputsOf(const Scene& scene) { return std::tie(scene.system); }

    explicit GeneratorLine(const System& system)
        : attractor_(system), graph_(lineGraphOf(system.generator, attractor_)),
          line_(graph_, wholeWayOf(system.generator), ShapeStyle::Stroked), limit_(attractor_.graph, 0) {
        const Outline forwards = wholeWayOf(system.generator);
        const Outline backwards = [forwards](Bits bits) {
            std::vector<ExactPoint> way = forwards(bits);
            std::ranges::reverse(way);
            return way;
        };
        line_.useOutlines({forwards, forwards, backwards, backwards}); // by LineState

        // A segment is then up to about seven pixels long, whatever its curve's size beside it.
        constexpr double lengthPerLeafRadius = 0.65;
        const std::vector<Point> ends = approximate(forwards(64));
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
