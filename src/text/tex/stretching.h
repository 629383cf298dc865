#pragma once

#include "text/block.h"

namespace gasket {

/// The maths font's glyph at about this height in ems, or more: one of its larger forms, or else built from
/// parts.
Block stretched(char32_t character, double height);
/// The same at about this width.
Block widened(char32_t character, double width);

} // namespace gasket
