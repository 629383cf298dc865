#pragma once
// Positioned glyphs and rules: what shaping and formula layout produce, and what the GPU, SVG and PDF draw.

#include "text/font.h"

#include <glm/vec3.hpp>

#include <optional>

namespace gasket {

/// The colour that a formula gives to a part of itself, in sRGB. The rest has that of its text.
using FormulaColour = glm::vec3;

struct PlacedGlyph {
    const Font* font;
    unsigned index;
    Point at{0};
    double size = 1; ///< of its em
    /// The characters that the glyph stands for, for a search. Empty if an earlier glyph has them.
    std::string meaning;
    bool isInFormula = false;
    std::optional<FormulaColour> colour;
};

/// A filled rectangle, such as a fraction's bar.
struct PlacedRule : Box {
    std::optional<FormulaColour> colour;
};

/// A piece of typeset text, as a box in TeX is. Lengths are in ems of the text, from the start of its
/// baseline, with y up.
struct Block {
    std::vector<PlacedGlyph> glyphs;
    std::vector<PlacedRule> rules;
    double width = 0, ascent = 0, descent = 0;

    /// Adds another block, with its origin at `at`. The width, ascent and descent grow to hold it.
    void add(const Block& other, Point at);
    void append(const Block& other, double raised = 0) { add(other, {width, raised}); }
    void addRule(const Box& rule);
    /// Colours the parts that have no colour yet.
    void colourIn(FormulaColour colour);
    Block scaled(double factor) const;
    double height() const { return ascent + descent; }
};

/// A block of one glyph, whose ascent and descent are those of the glyph's outline.
Block blockOf(const Font& font, unsigned glyph, std::string meaning = "");

} // namespace gasket
