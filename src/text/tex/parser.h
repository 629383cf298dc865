#pragma once

#include "text/tex/symbols.h"

#include <string>
#include <vector>

namespace gasket {

namespace limits {
constexpr size_t formulaLength = 2000;
constexpr int formulaNesting = 32;
} // namespace limits

/// TeX's four styles, from the largest.
enum class MathStyle { Display, Text, Script, ScriptScript };

/// A formula, or a part of one.
struct MathNode {
    enum class Kind {
        Row,
        Symbol,   ///< `text` is its one character
        Word,     ///< upright letters, as of log
        Prose,    ///< in the font of the text around
        Space,    ///< of `amount` ems
        Scripts,  ///< a base, a subscript and a superscript
        Fraction, ///< `amount` is 0 for no bar
        Root,     ///< what is under it, and its degree
        Fenced,   ///< `text` is its two brackets, of at least `amount` ems; a dot is none
        Accented, ///< `text` is the accent; a bar above is ¯, and one below _
        Matrix, ///< rows of cells; `text` has l, c or r for each column, over and over, and `amount` is their
                ///< gap
    };

    Kind kind = Kind::Row;
    Atom atom = Atom::Ordinary;
    std::u32string text;
    std::vector<MathNode> parts;
    double amount = 0;
    std::optional<MathStyle> style; ///< in place of the one around it
    std::optional<bool>
        hasLimits;      ///< of an operator: whether its scripts go above and below. None: only in a display.
    char32_t typed = 0; ///< of a symbol, before it was given its alphabet

    bool isEmpty() const { return kind == Kind::Row && parts.empty(); }
};

/// What stands between the dollars. Throws InputError.
MathNode parseTex(std::string_view tex);

} // namespace gasket
