#include "text/tex/stretching.h"

#include "base/encoding.h"

#include <hb-ot.h>

namespace gasket {
namespace {

/// Past this many repeats of its middle, a bracket is taller than any slide.
constexpr int mostRepeats = 64;

/// From the bottom up, with each extender `repeats` times.
std::vector<hb_ot_math_glyph_part_t> partsOf(const Font& font, unsigned glyph, int repeats) {
    std::array<hb_ot_math_glyph_part_t, 8> all{};
    auto count = static_cast<unsigned>(all.size());
    hb_ot_math_get_glyph_assembly(font.handle(), glyph, HB_DIRECTION_BTT, 0, &count, all.data(), nullptr);
    std::vector<hb_ot_math_glyph_part_t> parts;
    for (const hb_ot_math_glyph_part_t& part : std::span(all).first(count))
        parts.insert(parts.end(), (part.flags & HB_OT_MATH_GLYPH_PART_FLAG_EXTENDER) != 0 ? repeats : 1,
                     part);
    return parts;
}

/// Empty if the font has no parts for it.
Block assembled(const Font& font, unsigned glyph, double height) {
    const double leastOverlap =
        font.ems(hb_ot_math_get_min_connector_overlap(font.handle(), HB_DIRECTION_BTT));
    for (int repeats = 1;; ++repeats) {
        const std::vector<hb_ot_math_glyph_part_t> parts = partsOf(font, glyph, repeats);
        if (parts.size() < 2)
            return {};
        double length = 0;
        for (const hb_ot_math_glyph_part_t& part : parts)
            length += font.ems(part.full_advance);
        const double overlap = (length - height) / static_cast<double>(parts.size() - 1);
        if (overlap < leastOverlap && repeats < mostRepeats)
            continue;
        Block block;
        double bottom = 0;
        for (const hb_ot_math_glyph_part_t& part : parts) {
            const Block piece = blockOf(font, part.glyph);
            block.add(piece, {0, bottom + piece.descent});
            bottom += font.ems(part.full_advance) - std::max(overlap, leastOverlap);
        }
        return block;
    }
}

} // namespace

Block stretched(char32_t character, double height) {
    const Font& font = fontOf(Cut::Maths);
    const unsigned plain = font.glyphOf(character);
    std::array<hb_ot_math_glyph_variant_t, 16> variants{};
    auto count = static_cast<unsigned>(variants.size());
    hb_ot_math_get_glyph_variants(font.handle(), plain, HB_DIRECTION_BTT, 0, &count, variants.data());
    const std::string meaning = utf8Of({&character, 1});
    for (const hb_ot_math_glyph_variant_t& variant : std::span(variants).first(count))
        if (font.ems(variant.advance) >= height)
            return blockOf(font, variant.glyph, meaning);
    Block built = assembled(font, plain, height);
    if (built.glyphs.empty())
        return blockOf(font, count > 0 ? variants[count - 1].glyph : plain, meaning);
    built.glyphs[0].meaning = meaning;
    return built;
}

} // namespace gasket
