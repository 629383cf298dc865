#pragma once
// Random corners and random systems that make good pictures.

#include "scene/scene.h"

namespace gasket {

/// Corners in the unit square, in order round a polygon that is not too thin.
std::vector<Place> randomCorners(int count, uint64_t seed);

/// A random affine system that shrinks, and is neither dust, a blot nor a sliver.
std::vector<Map> surprisingMaps(uint64_t seed);

} // namespace gasket
