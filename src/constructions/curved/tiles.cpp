#include "constructions/curved/tiles.h"

#include "constructions/curved/packing.h"
#include "figures/ifs/system.h"

namespace gasket {
namespace {

/// The middle of the arc that joins two points of a circle, and meets the circle at right angles.
ExactComplex middleOfGeodesic(const ExactDisc& circle, const ExactComplex& from, const ExactComplex& to) {
    const ExactComplex sum = from + to - circle.centre * Real(2);
    return circle.centre + sum / (2 + (from - to).modulus() / circle.radius);
}

/// What a packing's holes leave of a mirror's inside. None unless they close it in on every side.
std::vector<ExactComplex> remainderIn(const System& system, size_t mirror, const std::vector<Hole>& holes,
                                      Bits bits) {
    const std::vector<Disc> sides = separateMirrors(system);
    std::vector<ExactComplex> corners;
    for (size_t other = 0; other < sides.size(); ++other)
        if (other != mirror && areTouching(sides[mirror], sides[other]))
            corners.push_back(touchingPoint(system, sides, mirror, other, bits));
    const auto crossesIt = [&](const Hole& hole) { return std::ranges::count(hole.mirrors, mirror) > 0; };
    if (corners.size() < 3 || std::ranges::count_if(holes, crossesIt) != std::ssize(corners))
        return {};
    std::ranges::sort(corners, {}, [&](const ExactComplex& corner) {
        const Complex arm = approximate(corner) - sides[mirror].centre;
        return std::atan2(arm.im, arm.re);
    });
    const ExactDisc circle = mirrorsOf(system, bits)[mirror];
    std::vector<ExactComplex> points;
    for (size_t i = 0; i < corners.size(); ++i)
        points.insert(points.end(),
                      {corners[i], middleOfGeodesic(circle, corners[i], corners[(i + 1) % corners.size()])});
    return points;
}

} // namespace

std::vector<Tile> tilesOf(const System& system, Tiling tiling, Bits bits) {
    const std::shared_ptr<const LimitSet> limit = limitSetOf(system);
    Tile usual{exact(limit->chart, bits).inverse()};
    if (curvingOf(system) == Curving::Bent && tiling == Tiling::Remainder) {
        const std::vector<ExactPoint> corners = cornersOf(system, bits);
        const std::vector<ExactComplex> contacts = contactsOf(system, bits);
        for (size_t side = 0; side < 3; ++side)
            usual.points.insert(usual.points.end(), {complexOf(corners[side]), contacts[side]});
    }
    std::vector<Tile> tiles(1 + limit->letterCount, usual);

    // A piece's map ends with its last mirror, so its tile is on that mirror's far side.
    const std::vector<Disc> sides = separateMirrors(system);
    const std::vector<ExactDisc> mirrors = mirrorsOf(system, bits);
    const std::vector<Hole> holes = tiling == Tiling::Remainder ? holesOf(system) : std::vector<Hole>();
    for (size_t mirror = 0; mirror < sides.size(); ++mirror) {
        Tile& tile = tiles[1 + mirror];
        if (sides[mirror].radius > 0)
            tile.frame = tile.frame * inversionIn(mirrors[mirror]);
        tile.disc = mirrors[mirror];
        tile.points = remainderIn(system, mirror, holes, bits);
    }
    return tiles;
}

void forEachTile(CurvedCover& cover, const LimitSet& limit, const CurvedGraph& graph,
                 GoalOf<MobiusFamily> goal, Purpose purpose,
                 const std::function<void(const CurvedPiece&, float weight)>& draw) {
    // Runs begin at some bend, and skip some tiles. So they are used only down to this many tiles' radii,
    // above which too few tiles are skipped to be seen.
    constexpr double runsEndAt = 50;
    // Discs this much larger than a tile hold something that its samples have missed.
    constexpr double looseness = 2;
    refine(cover, graph, {goal.window, runsEndAt * goal.radius, goal.budget, goal.maxDepth, goal.tinting});

    const auto leafRadiusOf = [&](CurvedPiece& piece) {
        const bool isWhole = piece.state > 0 && limit.isWhole(piece.state);
        if (isWhole && piece.radius < looseness * goal.radius)
            piece.radius = apparentRadiusOf(graph, piece);
        return isWhole ? goal.radius : dotRadius;
    };
    const CurvedGraph byLetters = limit.withoutEntriesToRuns(graph);
    goal.budget *= 8; // visits for each tile; under rough discs, a piece may never shrink
    LeafWalk<MobiusFamily> walk{byLetters, goal, purpose};
    for (const CurvedPiece& piece : cover.pieces)
        walk.from(piece, noDepthLimit, leafRadiusOf, draw);
    cover.thinned = cover.thinned || walk.isOverBudget();
}

} // namespace gasket
