#pragma once
// Encloses a figure in a tight quadrilateral of support lines.

#include "math/polygon.h"

#include <array>

namespace gasket {

/// A straight edge that a figure touches and does not cross.
struct SupportLine {
    Point outward;
    double distance; ///< from the origin
};

/// Anticlockwise, the four support lines that enclose the points in about the least area, with no corner
/// sharper than 45 degrees.
std::array<SupportLine, 4> supportLinesOf(std::span<const Point> points);
Point cornerOf(const SupportLine& first, const SupportLine& second);

} // namespace gasket
