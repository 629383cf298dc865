#pragma once
// Lays out a text with formulas in it: bidirectional order, shaping, line breaking and alignment.

#include "text/block.h"

namespace gasket {

/// Inter's height from its ascenders to its descenders, in ems. Sizes of text are given as this height.
constexpr double emsPerHeight = 3408.0 / 2816;

struct TextStyle {
    Cut cut = Cut::Regular;
    double width = 1e9; ///< in ems, at which lines wrap
    bool isCentred = true;
    double leading = 1.3; ///< from one baseline to the next, in heights

    auto operator<=>(const TextStyle&) const = default; // NOLINT(modernize-use-nullptr): it has no pointer
};

/// Words and formulas, set in lines. Its origin is at the top left corner of the first line's room.
struct Paragraph {
    /// Words between formulas, for a format that keeps text as text.
    struct Phrase {
        std::string text;
        Point start; ///< of its baseline
        double width = 0;
        bool isRightToLeft = false; ///< the direction of its paragraph
    };

    /// Where a line ends: how many glyphs, rules and phrases there are by then, and how far down it reaches.
    struct LineEnd {
        size_t glyphs = 0, rules = 0, phrases = 0;
        double depth = 0;
    };

    std::string source;
    TextStyle style;
    Block block;
    Point size{0};
    std::vector<Phrase> phrases;
    std::vector<LineEnd> lineEnds;
    /// About formulas that are drawn as they were typed, and characters that no font has.
    std::vector<std::string> warnings;
};

/// Lays out the text. The latest few thousand results are cached, so this may be called in every frame.
std::shared_ptr<const Paragraph> paragraphOf(const std::string& text, const TextStyle& style = {});

/// The lines from `first` to before `end`, as a paragraph of their own.
Paragraph someLinesOf(const Paragraph& paragraph, size_t first, size_t end);

/// The colours that its formulas use, each once, in the order in which they come.
std::vector<FormulaColour> coloursIn(const Paragraph& paragraph);
/// A copy with only the glyphs and rules of this colour, or those of none, each still in its place.
Paragraph partIn(const Paragraph& paragraph, std::optional<FormulaColour> colour);

} // namespace gasket
