#pragma once
// Traces the outlines of tiles with fractal rims, for files of shapes.

#include "figures/picture/picture.h"

namespace gasket {

/// The edges are the picture's marks, in this colour.
Picture tracedTiles(const Mosaic& mosaic, Size size, Colour edgeColour);
/// The edges of the tiles that are wholly in the picture, each once.
Drawing cutsOfTracedTiles(const Mosaic& mosaic, Size size);

} // namespace gasket
