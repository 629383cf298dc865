#pragma once
// Corners by chance.

#include "scene/place.h"

#include <vector>

namespace gasket {

/// Corners in the unit square, in order round a polygon that is not too thin.
std::vector<Place> randomCorners(int count, uint64_t seed);

} // namespace gasket
