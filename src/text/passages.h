#pragma once
// Splits a text into its words and its TeX formulas.

#include <string>
#include <string_view>
#include <vector>

namespace gasket {

/// A part of a text: words, or a formula.
struct Passage {
    enum class Kind { Words, Formula, Display };

    Kind kind = Kind::Words;
    std::string typed; ///< a formula's has its delimiters
    std::string tex;   ///< what stands between those
};

/// A formula stands between $ $, $$ $$, \( \) or \[ \], or is an environment from its \begin to its \end.
///
/// Single dollars may be money. They hold a formula by Pandoc's rule, with no space just inside them and no
/// digit just after, or else if what they hold is plainly TeX. So "$5 and $6" is words, and "$ x^2 $" is not.
/// A dollar after a backslash is only a dollar.
std::vector<Passage> passagesOf(std::string_view text);

/// The first TeX command or delimiter in a passage of words, which was probably meant to be in a formula.
/// Empty if there is none.
std::string_view strayTexIn(std::string_view words);

} // namespace gasket
