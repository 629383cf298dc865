#include "text/folding.h"

#include "base/encoding.h"
#include "base/text.h"

#include <hb.h>

namespace gasket {

std::string foldedForSearch(std::string_view text) {
    hb_unicode_funcs_t* unicode = hb_unicode_funcs_get_default();
    std::u32string folded;
    for (const char32_t character : charactersOf(text)) {
        hb_codepoint_t letter = character;
        hb_codepoint_t base = 0;
        hb_codepoint_t accent = 0;
        while (hb_unicode_decompose(unicode, letter, &base, &accent) != 0)
            letter = base;
        const hb_unicode_general_category_t kind = hb_unicode_general_category(unicode, letter);
        const bool isDropped = kind == HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK ||
                               kind == HB_UNICODE_GENERAL_CATEGORY_DASH_PUNCTUATION || letter == U'\'' ||
                               letter == U'\u2019';
        if (!isDropped)
            folded += static_cast<char32_t>(letter);
    }
    return lowered(utf8Of(folded));
}

} // namespace gasket
