#include "constructions/tiles/straight_tiles.h"

#include <numbers>

namespace gasket {
namespace {

/// No tiling's sides are square to this.
constexpr Point oddDirection(0.9273, 0.3744);

struct TileSide {
    Point from, to; ///< with the tile on its left
    bool isSeam;
};

template <class Visit>
void forEachSideOf(const Prototile& set, const Affine& map, const Visit& visit) {
    const bool isClockwise = (map.determinant() < 0) != (signedArea(set.corners) < 0);
    for (size_t i = 0; i < set.corners.size(); ++i) {
        const Point from = map(set.corners[i]);
        const Point to = map(set.corners[(i + 1) % set.corners.size()]);
        visit(TileSide{isClockwise ? to : from, isClockwise ? from : to, set.isSeam[i]});
    }
}

/// Two tiles run along their common edge in opposite ways, and only one is to draw it.
bool runsForwards(const TileSide& side) {
    return glm::dot(side.to - side.from, oddDirection) > 0;
}

/// Calls `use` with each run of items whose keys are no further apart than `tolerance`.
template <class Key, class Use>
void forEachCluster(std::span<TileSide> sides, const Key& key, double tolerance, const Use& use) {
    std::ranges::sort(sides, {}, key);
    for (size_t first = 0, end = 1; first < sides.size(); ++end)
        if (end == sides.size() || key(sides[end]) - key(sides[end - 1]) > tolerance) {
            use(sides.subspan(first, end - first));
            first = end;
        }
}

Point directionOf(const TileSide& side) {
    return glm::normalize(runsForwards(side) ? side.to - side.from : side.from - side.to);
}

/// In pixels. Places that are nearer than this are one.
constexpr double samePlace = 1e-3;

bool liesOnOutline(Point point, const Prototile& set, const Affine& map) {
    Point from = map(set.corners.back());
    for (const Point corner : set.corners) {
        const Point side = map(corner) - from;
        const double along = glm::dot(point - from, side) / glm::dot(side, side);
        if (along > 0 && along < 1 && std::abs(cross(side, point - from)) < 1e-4 * glm::dot(side, side))
            return true;
        from += side;
    }
    return false;
}

/// The line at a point on a side of one of the node's parts: that within the smallest piece which has the
/// point inside it. Only sides are drawn, and not the outlines of those pieces, since these would cross tiles
/// along their seams.
double lineThrough(Point point, uint32_t node, const Prototiles& prototiles, const TileTree& tree) {
    while (node > 0 && liesOnOutline(point, prototiles.sets[tree.places[node].state], tree.places[node].map))
        node = tree.nodes[node].parent;
    return tree.nodes[node].line;
}

/// Sweeps along sides that lie on one line.
void addCutsAlong(std::span<const TileSide> sides, Drawing& cuts) {
    struct Event {
        double along;
        Point at;
        int edges, seams; ///< that start here; seams that run in opposite ways cancel
    };
    const Point direction = directionOf(sides[0]);
    std::vector<Event> events;
    for (const TileSide& side : sides) {
        const int way = runsForwards(side) ? 1 : -1;
        events.push_back(
            {glm::dot(side.from, direction), side.from, side.isSeam ? 0 : way, side.isSeam ? 1 : 0});
        events.push_back(
            {glm::dot(side.to, direction), side.to, side.isSeam ? 0 : -way, side.isSeam ? -1 : 0});
    }
    std::ranges::sort(events, {}, &Event::along);
    int edges = 0;
    int seams = 0;
    bool wasCut = false;
    for (size_t i = 0; i + 1 < events.size(); ++i) {
        edges += events[i].edges;
        seams += events[i].seams;
        if (events[i + 1].along - events[i].along < samePlace)
            continue;
        const bool isCut = edges > 0 || seams != 0;
        if (isCut && !wasCut)
            cuts.strokes.push_back({.from = events[i].at});
        if (isCut)
            cuts.strokes.back().to = events[i + 1].at;
        wasCut = isCut;
    }
}

} // namespace

Picture straightTiles(const Prototiles& prototiles, const TileTree& tree, const Look& look,
                      const View& view) {
    Picture picture;
    Drawing& fills = picture.geometry().drawing;
    const Ink edgeInk{backgroundOf(look)};
    const Box window = view.clip.grown(tree.nodes[0].line + 2);
    std::vector<Point> corners;
    for (size_t i = 1; i < tree.nodes.size(); ++i) {
        const TileTree::Place& place = tree.places[i];
        const Prototile& set = prototiles.sets[place.state];
        if (place.presence > 0 && look.edges > 0)
            forEachSideOf(set, place.map, [&](const TileSide& side) {
                if (side.isSeam || !runsForwards(side))
                    return;
                if (const double line = place.presence * lineThrough((side.from + side.to) / 2.0,
                                                                     tree.nodes[i].parent, prototiles, tree);
                    line > 0)
                    picture.marks.stroke(side.from, side.to, line, edgeInk, window);
            });
        if (place.tile == 0)
            continue;
        corners.resize(set.corners.size());
        std::ranges::transform(set.corners, corners.begin(), place.map);
        fills.fill(corners, {tree.nodes[i].colour}, window, look.plain);
    }
    for (const auto& [map, state, colour] : tree.giants) {
        const Prototile& set = prototiles.sets[state];
        const std::vector<ExactPoint> outline = mapped(set.outline(view.camera.bits()), map);
        fills.addClipped(outline, 0, {colour}, window, look.plain);
        for (size_t i = 0; i < outline.size() && look.edges > 0; ++i)
            if (!set.isSeam[i])
                picture.marks.addClipped({outline[i], outline[(i + 1) % outline.size()]}, look.edges, edgeInk,
                                         window);
    }
    return picture;
}

Drawing cutsOfStraightTiles(const Prototiles& prototiles, const TileTree& tree, const View& view) {
    std::vector<TileSide> sides;
    for (const auto& [map, state, tile, presence] : tree.places)
        if (const Prototile& set = prototiles.sets[state];
            tile > 0 && view.clip.encloses(boundOf(mapped(set.corners, map))))
            forEachSideOf(set, map, [&](const TileSide& side) {
                if (glm::distance(side.from, side.to) > samePlace)
                    sides.push_back(side);
            });
    Drawing cuts;
    const auto slantOf = [](const TileSide& side) {
        return std::asin(cross(glm::normalize(oddDirection), directionOf(side)));
    };
    forEachCluster(sides, slantOf, 1e-6, [&](std::span<TileSide> parallel) {
        const auto offsetOf = [direction = directionOf(parallel[0])](const TileSide& side) {
            return cross(direction, side.from);
        };
        forEachCluster(parallel, offsetOf, samePlace,
                       [&](std::span<const TileSide> line) { addCutsAlong(line, cuts); });
    });
    return cuts;
}

} // namespace gasket
