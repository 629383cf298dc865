#pragma once

#include "constructions/curved/generators.h"

namespace gasket {

/// The shape that stands for a piece, once a construction stops.
struct Tile {
    /// From the tile's own coordinates to the chart's.
    ExactMobius frame;
    /// That holds it, if one is known that also holds all the tiles within it.
    std::optional<ExactDisc> disc;
    /// A corner, a point on the arc from there, the next corner, and so on. None if the tile is the disc.
    std::vector<ExactComplex> points;
};

enum class Tiling { Discs, Remainder };

/// For the whole figure, and then for a piece whose last letter is each in turn. A tile with neither disc nor
/// points is a disc just round its piece.
std::vector<Tile> tilesOf(const System& system, Tiling tiling, Bits bits);

} // namespace gasket
