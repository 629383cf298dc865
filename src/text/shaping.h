#pragma once
// Text shaping: turns characters into positioned glyphs with HarfBuzz.

#include "text/block.h"
#include "text/fallback.h"

namespace gasket {

/// Whether the character is Han or kana, before which a line may break with no space.
bool isIdeographic(char32_t character);
/// Whether the character belongs with the one before it, as a combining mark or a joiner does.
bool extendsCluster(char32_t character);

/// Shapes text of one direction, in whichever fonts have it. A character that none has is drawn as a box.
Block shaped(std::u32string_view text, Cut cut, bool isRightToLeft, FontChoice& fonts);
/// The maths font's glyph, in the sturdier form that it has for scripts of this level.
unsigned scriptGlyphOf(char32_t character, int level);

} // namespace gasket
