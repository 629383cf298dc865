#pragma once
// Draws tiles that are polygons.

#include "constructions/tiles/tile_walk.h"

namespace gasket {

/// Their edges are the picture's marks.
Picture straightTiles(const Prototiles& prototiles, const TileTree& tree, const Look& look, const View& view);
/// The sides of the tiles that are wholly in view, with each stretch once. A seam is cut only where nothing
/// joins it.
Drawing cutsOfStraightTiles(const Prototiles& prototiles, const TileTree& tree, const View& view);

} // namespace gasket
