#pragma once
// The grid of dots that `show.grid` lays over the world.

#include "scene/scene.h"

namespace gasket {

/// From whole numbers to the grid's dots. The scene must have a grid.
ExactAffine gridOf(const Aids& show, Bits bits);
/// The whole numbers of the dot that is nearest to a point.
Point dotNearest(const Aids& show, Point point);

} // namespace gasket
