#pragma once
// A triangle given a little thickness, so that a depth buffer still has it when it is seen edge on.

#include "math/polyhedron.h"

#include <array>
#include <optional>

namespace gasket {

/// Planes as rows, none of which is negative within it.
using Slab = std::array<glm::dvec4, 5>;

/// None if the triangle has no area.
std::optional<Slab> slabOf(const Triangle& corners);

} // namespace gasket
