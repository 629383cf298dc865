#pragma once
// Brackets, roots, braces and arrows that grow to fit what they hold.

#include "text/block.h"

namespace gasket {

/// The maths font's glyph at about this height in ems, or more: one of its larger forms, or else built from
/// parts.
Block stretched(char32_t character, double height);
/// As `stretched`, to about this width.
Block widened(char32_t character, double width);

} // namespace gasket
