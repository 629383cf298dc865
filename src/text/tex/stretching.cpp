#include "text/tex/stretching.h"

#include "base/encoding.h"

#include <hb-ot.h>

namespace gasket {
namespace {

/// Past this many repeats of its middle, a bracket or an arrow is longer than any slide.
constexpr int mostRepeats = 256;

/// The parts of an extensible glyph, from the bottom or the left, with each extender `repeats` times.
std::vector<hb_ot_math_glyph_part_t> partsOf(const Font& font, unsigned glyph, hb_direction_t direction,
                                             int repeats) {
    std::array<hb_ot_math_glyph_part_t, 8> all{};
    auto count = static_cast<unsigned>(all.size());
    hb_ot_math_get_glyph_assembly(font.handle(), glyph, direction, 0, &count, all.data(), nullptr);
    std::vector<hb_ot_math_glyph_part_t> parts;
    for (const hb_ot_math_glyph_part_t& part : std::span(all).first(count))
        parts.insert(parts.end(), (part.flags & HB_OT_MATH_GLYPH_PART_FLAG_EXTENDER) != 0 ? repeats : 1,
                     part);
    return parts;
}

/// Builds an extensible glyph of the wanted length. The block is empty if the font has no parts for it.
Block assembled(const Font& font, unsigned glyph, hb_direction_t direction, double wanted) {
    const double leastOverlap = font.ems(hb_ot_math_get_min_connector_overlap(font.handle(), direction));
    for (int repeats = 1;; ++repeats) {
        const std::vector<hb_ot_math_glyph_part_t> parts = partsOf(font, glyph, direction, repeats);
        if (parts.size() < 2)
            return {};
        const double length = totalOf(parts, [&](const auto& part) { return font.ems(part.full_advance); });
        const double overlap = (length - wanted) / static_cast<double>(parts.size() - 1);
        if (overlap < leastOverlap && repeats < mostRepeats)
            continue;
        Block block;
        double start = 0;
        for (const hb_ot_math_glyph_part_t& part : parts) {
            const Block piece = blockOf(font, part.glyph);
            block.add(piece,
                      direction == HB_DIRECTION_BTT ? Point(0, start + piece.descent) : Point(start, 0));
            start += font.ems(part.full_advance) - std::max(overlap, leastOverlap);
        }
        return block;
    }
}

Block lengthened(char32_t character, hb_direction_t direction, double length) {
    const Font& font = fontOf(Cut::Maths);
    const unsigned plain = font.glyphOf(character);
    std::array<hb_ot_math_glyph_variant_t, 16> variants{};
    auto count = static_cast<unsigned>(variants.size());
    hb_ot_math_get_glyph_variants(font.handle(), plain, direction, 0, &count, variants.data());
    const std::string meaning = utf8Of({&character, 1});
    for (const hb_ot_math_glyph_variant_t& variant : std::span(variants).first(count))
        if (font.ems(variant.advance) >= length)
            return blockOf(font, variant.glyph, meaning);
    Block built = assembled(font, plain, direction, length);
    if (built.glyphs.empty())
        return blockOf(font, count > 0 ? variants[count - 1].glyph : plain, meaning);
    built.glyphs[0].meaning = meaning;
    return built;
}

} // namespace

Block stretched(char32_t character, double height) {
    return lengthened(character, HB_DIRECTION_BTT, height);
}

Block widened(char32_t character, double width) {
    return lengthened(character, HB_DIRECTION_LTR, width);
}

} // namespace gasket
