#pragma once
// Joins the loose parts of an STL into one solid, by voxelising them and meshing the result.

#include "math/polyhedron.h"

namespace gasket {

/// One closed surface round all the shells, which are thickened until they hold together. It is found on a
/// grid, so it is smooth only to about a two-hundredth of their bound.
std::vector<Triangle> joinedIntoOne(std::span<const Triangle> shells, const Box3& bound);

} // namespace gasket
