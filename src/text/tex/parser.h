#pragma once
// Parses a TeX formula into a tree.

#include "text/block.h"
#include "text/tex/symbols.h"

#include <string>
#include <vector>

namespace gasket {

namespace limits {
constexpr size_t formulaLength = 2000;
constexpr int formulaNesting = 32; ///< a command with its arguments is one level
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
        Braced,   ///< `text` is the brace that lies over or under it
        Arrow,    ///< `text` is the arrow, which is as long as its labels below and above
        Boxed,
        /// Rows of cells, and lines. `text` has l, c or r for each column, over and over, and | for a line.
        /// `amount` is the columns' gap, and a row's is the extra space under it.
        Matrix,
        Line, ///< across a matrix
    };

    Kind kind = Kind::Row;
    Atom atom = Atom::Ordinary;
    std::u32string text;
    std::vector<MathNode> parts;
    double amount = 0;
    std::optional<MathStyle> style; ///< in place of the one around it
    /// Whether its scripts go above and below it. If unset, only an operator's do, and only in a display.
    std::optional<bool> hasLimits;
    char32_t typed = 0;     ///< of a symbol, before it was given its alphabet
    Cut cut = Cut::Regular; ///< of prose
    std::optional<FormulaColour> colour;

    bool isEmpty() const { return kind == Kind::Row && parts.empty(); }
};

MathNode fenced(std::u32string_view brackets, const MathNode& inside);

/// `name` has no backslash.
bool isTexCommand(std::u32string_view name);

/// Parses a formula without its delimiters. Throws InputError.
MathNode parseTex(std::string_view tex);

} // namespace gasket
