#include "text/shaping.h"

#include "base/encoding.h"

#include <hb.h>

namespace gasket {
namespace {

using ShapingBuffer = std::unique_ptr<hb_buffer_t, void (*)(hb_buffer_t*)>;

ShapingBuffer bufferOf(std::u32string_view text) {
    ShapingBuffer buffer(hb_buffer_create(), hb_buffer_destroy);
    const auto length = static_cast<int>(text.size());
    hb_buffer_add_utf32(buffer.get(), reinterpret_cast<const uint32_t*>(text.data()), length, 0, length);
    hb_buffer_set_language(buffer.get(), hb_language_from_string("und", -1)); // and not the machine's
    return buffer;
}

hb_script_t scriptOf(char32_t character) {
    return hb_unicode_script(hb_unicode_funcs_get_default(), character);
}

hb_feature_t feature(const char* tag, unsigned value) {
    return {hb_tag_from_string(tag, -1), value, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END};
}

Block shapedIn(const Font& font, std::u32string_view text, bool isRightToLeft) {
    const ShapingBuffer buffer = bufferOf(text);
    hb_buffer_set_direction(buffer.get(), isRightToLeft ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
    hb_buffer_guess_segment_properties(buffer.get());
    std::vector<hb_feature_t> features;
    if (&font == &fontOf(Cut::Regular) || &font == &fontOf(Cut::Bold))
        features = {feature("calt", 0)}; // or Inter would turn a typed "->" into an arrow
    hb_shape(font.handle(), buffer.get(), features.data(), features.size());

    unsigned count = 0;
    const hb_glyph_info_t* glyphs = hb_buffer_get_glyph_infos(buffer.get(), &count);
    const hb_glyph_position_t* places = hb_buffer_get_glyph_positions(buffer.get(), nullptr);
    std::map<size_t, bool> isClusterTaken{{text.size(), true}};
    for (unsigned i = 0; i < count; ++i)
        isClusterTaken[glyphs[i].cluster] = false;
    Block block;
    double pen = 0;
    for (unsigned i = 0; i < count; ++i) {
        const auto cluster = isClusterTaken.find(glyphs[i].cluster);
        const size_t length = cluster->second ? 0 : std::next(cluster)->first - cluster->first;
        cluster->second = true;
        block.add(blockOf(font, glyphs[i].codepoint, utf8Of(text.substr(cluster->first, length))),
                  {pen + font.ems(places[i].x_offset), font.ems(places[i].y_offset)});
        pen += font.ems(places[i].x_advance);
    }
    block.width = pen;
    return block;
}

} // namespace

bool isIdeographic(char32_t character) {
    const hb_script_t script = scriptOf(character);
    return script == HB_SCRIPT_HAN || script == HB_SCRIPT_HIRAGANA || script == HB_SCRIPT_KATAKANA;
}

bool extendsCluster(char32_t character) {
    const hb_unicode_general_category_t category =
        hb_unicode_general_category(hb_unicode_funcs_get_default(), character);
    return scriptOf(character) == HB_SCRIPT_INHERITED || category == HB_UNICODE_GENERAL_CATEGORY_FORMAT;
}

Block shaped(std::u32string_view text, Cut cut, bool isRightToLeft, FontChoice& fonts) {
    std::vector<std::pair<const Font*, std::u32string>> parts;
    for (const char32_t character : text) {
        const Font* font =
            !parts.empty() && extendsCluster(character) ? parts.back().first : fonts.fontWith(character, cut);
        if (font == nullptr)
            font = &fontOf(cut);
        if (parts.empty() || font != parts.back().first)
            parts.emplace_back(font, U"");
        parts.back().second += character;
    }
    if (isRightToLeft)
        std::ranges::reverse(parts);
    Block block;
    for (const auto& [font, characters] : parts)
        block.append(shapedIn(*font, characters, isRightToLeft));
    return block;
}

unsigned scriptGlyphOf(char32_t character, int level) {
    const Font& font = fontOf(Cut::Maths);
    if (level == 0 || font.glyphOf(character) == 0)
        return font.glyphOf(character);
    const ShapingBuffer buffer = bufferOf({&character, 1});
    hb_buffer_set_direction(buffer.get(), HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer.get(), HB_SCRIPT_MATH);
    const hb_feature_t scriptStyle = feature("ssty", level);
    hb_shape(font.handle(), buffer.get(), &scriptStyle, 1);
    return hb_buffer_get_length(buffer.get()) == 1
               ? hb_buffer_get_glyph_infos(buffer.get(), nullptr)->codepoint
               : font.glyphOf(character);
}

} // namespace gasket
