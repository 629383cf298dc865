#pragma once

#include "math/polyhedron.h"

#include <string>

namespace gasket {

/// Binary, in the world's units and axes.
std::string stlOf(std::span<const Triangle> triangles);

} // namespace gasket
