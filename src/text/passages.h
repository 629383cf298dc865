#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gasket {

/// A part of a text: words, or a formula with its dollars.
struct Passage {
    std::string typed;
    size_t dollars = 0; ///< at each end: 0 for words, and 2 for a display

    std::string tex() const { return typed.substr(dollars, typed.size() - 2 * dollars); }
};

/// By Pandoc's rule: a formula has no space just inside its dollars and no digit just after them, so "$5 and
/// $6" is words. A dollar after a backslash is only a dollar.
std::vector<Passage> passagesOf(std::string_view text);

} // namespace gasket
