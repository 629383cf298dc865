#pragma once
// Lays out the rows and columns of a matrix.

#include "text/block.h"
#include "text/tex/parser.h"

#include <functional>

namespace gasket {

/// Sets a matrix's cells in rows and columns, with its lines. `size` is that of its type, and the origin is
/// its top left corner.
Block gridOf(const MathNode& matrix, double size, const std::function<Block(const MathNode&)>& setCell);

/// TeX's rule of 0.4 points, in ems.
constexpr double ruleThickness = 0.04;

} // namespace gasket
