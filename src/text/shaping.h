#pragma once

#include "text/block.h"
#include "text/fallback.h"

namespace gasket {

/// Whether a line may break on either side of it with no space, as in Chinese.
bool isIdeographic(char32_t character);
/// Whether it belongs to the character before it, or to no glyph at all.
bool extendsCluster(char32_t character);

/// Text of one direction, in whichever fonts have it. A character that none has is a box.
Block shaped(std::u32string_view text, Cut cut, bool isRightToLeft, FontChoice& fonts);
/// The maths font's glyph, in the sturdier form that it has for scripts of this level.
unsigned scriptGlyphOf(char32_t character, int level);

} // namespace gasket
