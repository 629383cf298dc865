#pragma once
// The shapes that curved removal, duplication and outlines draw in each piece.

#include "constructions/curved/generators.h"
#include "figures/leaves.h"

namespace gasket {

/// The shape that stands for a piece, once a construction stops.
template <class T>
struct TileOf {
    /// From the tile's own coordinates to the chart's.
    MobiusOf<T> frame;
    /// A disc that holds the tile, if one is known that also holds all the tiles within it.
    std::optional<DiscOf<T>> disc;
    /// A corner, a point on the arc from there, the next corner, and so on. None if the tile is the disc.
    std::vector<ComplexOf<T>> points;
};
using Tile = TileOf<Real>;

enum class Tiling { Discs, Remainder };

/// The tile of the whole figure, and then one for each letter that a piece's word may end with. A tile with
/// neither disc nor points is a disc just round its piece.
std::vector<Tile> tilesOf(const System& system, Tiling tiling, Bits bits);

/// A given depth is followed a letter at a time, which in a cusp could take for ever. Past this, it is drawn
/// as the limit.
constexpr int deepestTiles = 1000;
constexpr size_t mostTiles = 1'000'000;

/// Refines the cover part of the way, and then draws each hole, dot, or whole tile within the goal's radius.
/// A part of a run has no tile. A tile's radius is its apparent one.
void forEachTile(CurvedCover& cover, const LimitSet& limit, const CurvedGraph& graph,
                 GoalOf<MobiusFamily> goal, Purpose purpose,
                 const std::function<void(const CurvedPiece&, float weight)>& draw);

} // namespace gasket
