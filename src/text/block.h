#pragma once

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
    std::string
        meaning; ///< the characters that it stands for, for a search; empty if an earlier glyph has them
    bool isInFormula = false;
    std::optional<FormulaColour> colour;
};

/// A filled rectangle, such as a fraction's bar.
struct PlacedRule : Box {
    std::optional<FormulaColour> colour;
};

/// Type that has been set. Its measures are in ems of the text, from the start of its baseline, with y up.
struct Block {
    std::vector<PlacedGlyph> glyphs;
    std::vector<PlacedRule> rules;
    double width = 0, ascent = 0, descent = 0;

    /// With the other's origin at `at`. The measures grow to hold it.
    void add(const Block& other, Point at);
    void append(const Block& other, double raised = 0) { add(other, {width, raised}); }
    void addRule(const Box& rule);
    /// Colours the parts that have no colour yet.
    void colourIn(FormulaColour colour);
    Block scaled(double factor) const;
    double height() const { return ascent + descent; }
};

/// Measured by its ink.
Block blockOf(const Font& font, unsigned glyph, std::string meaning = "");

} // namespace gasket
