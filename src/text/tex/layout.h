#pragma once
// Lays out a parsed formula as glyphs and rules.

#include "text/fallback.h"
#include "text/tex/parser.h"

namespace gasket {

/// Latin Modern's small letters are much lower than Inter's, so a formula is set this much larger than its
/// text.
constexpr double formulaScale = 1.2;

/// Follows The TeXbook's Appendix G, with the constants of the font's MATH table. The result is in the maths
/// font's own ems.
Block layOutFormula(const MathNode& formula, MathStyle style, FontChoice& fonts);

} // namespace gasket
