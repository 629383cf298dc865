#include "text/block.h"

namespace gasket {

void Block::add(const Block& other, Point at) {
    for (PlacedGlyph glyph : other.glyphs) {
        glyph.at += at;
        glyphs.push_back(std::move(glyph));
    }
    for (const PlacedRule& rule : other.rules)
        rules.push_back({{rule.low + at, rule.high + at}, rule.colour});
    width = std::max(width, at.x + other.width);
    ascent = std::max(ascent, other.ascent + at.y);
    descent = std::max(descent, other.descent - at.y);
}

void Block::addRule(const Box& rule) {
    add({.rules = {PlacedRule{rule}}, .width = rule.high.x, .ascent = rule.high.y, .descent = -rule.low.y},
        {0, 0});
}

void Block::colourIn(FormulaColour colour) {
    for (PlacedGlyph& glyph : glyphs)
        glyph.colour = glyph.colour.value_or(colour);
    for (PlacedRule& rule : rules)
        rule.colour = rule.colour.value_or(colour);
}

Block Block::scaled(double factor) const {
    Block result{glyphs, rules, width * factor, ascent * factor, descent * factor};
    for (PlacedGlyph& glyph : result.glyphs) {
        glyph.at *= factor;
        glyph.size *= factor;
    }
    for (Box& rule : result.rules)
        rule = {rule.low * factor, rule.high * factor};
    return result;
}

Block blockOf(const Font& font, unsigned glyph, std::string meaning) {
    const Box ink = font.inkOf(glyph);
    return {.glyphs = {{.font = &font, .index = glyph, .meaning = std::move(meaning)}},
            .width = font.advanceOf(glyph),
            .ascent = ink.high.y,
            .descent = -ink.low.y};
}

} // namespace gasket
