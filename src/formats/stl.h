#pragma once
// Writes triangles as STL, for 3D printing.

#include "math/polyhedron.h"

#include <string>

namespace gasket {

/// The bytes of a binary STL file, in the world's units and axes.
std::string stlOf(std::span<const Triangle> triangles);

} // namespace gasket
