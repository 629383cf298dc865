#pragma once
// An upright box of the world, as a scene holds it: its left, bottom, right and top.

#include "math/affine.h"
#include "math/number.h"

#include <vector>

namespace gasket {

/// Throws InputError unless the numbers are none, or a box with an area.
void checkWorldBox(const std::vector<Number>& box);
/// The map from the unit square onto the box.
ExactAffine ontoWorldBox(const std::vector<Number>& box, Bits bits);
Box boxOf(const std::vector<Number>& box);
/// To as many digits as a mouse can give.
std::vector<Number> worldBoxOf(const Box& box);

} // namespace gasket
