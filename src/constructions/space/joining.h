#pragma once

#include "math/polyhedron.h"

namespace gasket {

/// One closed surface round all the shells, which are thickened until they hold together. It is found on a
/// grid, so it is smooth only to about a two-hundredth of their bound.
std::vector<Triangle> joinedIntoOne(std::span<const Triangle> shells, const Box3& bound);

} // namespace gasket
