#pragma once
// Font fallback: finds a font for each character that the built-in fonts lack.

#include "text/font.h"

namespace gasket {

/// The fonts in which one text is set. What the program's own fonts lack comes from the system's, and each
/// script from as few of those as can be, so that a line does not mix faces.
class FontChoice {
public:
    explicit FontChoice(std::u32string_view text);

    /// The cut's own font, or the maths font, or one of the system's. Null if none has the character.
    const Font* fontWith(char32_t character, Cut cut);
    /// The characters that were asked for and that no font has, in order.
    std::u32string missing() const;

private:
    void borrowFrom(const Font* font, std::u32string& characters);
    void borrow(std::u32string characters);

    std::map<char32_t, const Font*> borrowed_;
};

} // namespace gasket
