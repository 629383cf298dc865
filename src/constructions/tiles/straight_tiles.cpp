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

/// The width of the edge at a point: that of the smallest ancestor with the point in its interior. The
/// ancestors' own outlines are not drawn, since they would cross tiles along their seams.
double lineThrough(Point point, uint32_t node, const Prototiles& prototiles, const TileTree& tree) {
    while (node > 0 && liesOnOutline(point, prototiles.sets[tree.places[node].state], tree.places[node].map))
        node = tree.nodes[node].parent;
    return tree.nodes[node].line;
}

using TileSides = std::vector<TileSide>;

/// Drops each half of a tile whose other half is not there.
void dropLoneHalves(std::vector<TileSides>& tiles, double samePlace) {
    const auto alongOf = [](Point point) { return glm::dot(point, oddDirection); };
    for (size_t before = 0; before != tiles.size();) {
        before = tiles.size();
        std::vector<Point> middles;
        for (const TileSides& tile : tiles)
            for (const TileSide& side : tile)
                if (side.isSeam)
                    middles.push_back((side.from + side.to) / 2.0);
        std::ranges::sort(middles, {}, alongOf);
        const auto isLone = [&](const TileSide& side) {
            const Point own = (side.from + side.to) / 2.0;
            const auto first = std::ranges::lower_bound(middles, alongOf(own) - samePlace, {}, alongOf);
            const auto end = std::ranges::upper_bound(middles, alongOf(own) + samePlace, {}, alongOf);
            return side.isSeam && std::count_if(first, end, [&](Point middle) {
                                      return glm::distance(middle, own) < samePlace;
                                  }) < 2;
        };
        std::erase_if(tiles, [&](const TileSides& tile) { return std::ranges::any_of(tile, isLone); });
    }
}

/// Sweeps along sides that lie on one line.
void addCutsAlong(std::span<const TileSide> sides, double samePlace, Drawing& cuts) {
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
    std::vector<TileSides> tiles;
    double shortest = std::numeric_limits<double>::infinity();
    for (const auto& [map, state, tile, presence] : tree.places) {
        const Prototile& set = prototiles.sets[state];
        if (tile == 0 || !view.clip.encloses(boundOf(mapped(set.corners, map))))
            continue;
        TileSides& own = tiles.emplace_back();
        forEachSideOf(set, map, [&](const TileSide& side) {
            if (side.from == side.to)
                return;
            own.push_back(side);
            shortest = std::min(shortest, glm::distance(side.from, side.to));
        });
    }
    // These allow for maps that were typed to three or four decimals.
    const double samePlace = 0.03 * shortest;
    constexpr double sameSlant = 4e-3;
    dropLoneHalves(tiles, samePlace);
    TileSides sides;
    for (const TileSides& tile : tiles)
        sides.insert(sides.end(), tile.begin(), tile.end());
    Drawing cuts;
    const auto slantOf = [](const TileSide& side) {
        return std::asin(cross(glm::normalize(oddDirection), directionOf(side)));
    };
    forEachCluster(sides, slantOf, sameSlant, [&](std::span<TileSide> parallel) {
        const auto offsetOf = [direction = directionOf(parallel[0])](const TileSide& side) {
            return cross(direction, side.from);
        };
        forEachCluster(parallel, offsetOf, samePlace,
                       [&](std::span<const TileSide> line) { addCutsAlong(line, samePlace, cuts); });
    });
    return cuts;
}

} // namespace gasket
