#include "text/fallback.h"

#include "os/system.h"
#include "text/shaping.h"

#include <hb.h>

#include <set>

namespace gasket {
namespace {

/// A byte of one of a font's tables, or 0 if it has none there.
int tableByte(const Font& font, const char* table, size_t offset) {
    hb_blob_t* blob = hb_face_reference_table(hb_font_get_face(font.handle()), hb_tag_from_string(table, -1));
    unsigned length = 0;
    const char* bytes = hb_blob_get_data(blob, &length);
    const int byte = offset < length ? static_cast<unsigned char>(bytes[offset]) : 0;
    hb_blob_destroy(blob);
    return byte;
}

/// A last-resort font has a placeholder for every character. OpenType marks one by bit 14 of the header's
/// flags.
bool isLastResort(const Font& font) {
    constexpr size_t highFlags = 16;
    return (tableByte(font, "head", highFlags) & 0x40) != 0;
}

/// Lower for a font that would look more at home beside Inter, by what its OS/2 table says of it.
double oddnessOf(const Font& font) {
    const auto byteAt = [&](size_t offset) { return tableByte(font, "OS/2", offset); };
    const int weight = 256 * byteAt(4) + byteAt(5);
    const bool hasUsualWidth = byteAt(7) == 5;
    const bool isItalic = (byteAt(63) & 1) != 0;
    // These two are digits of its PANOSE class.
    const bool hasSerifs = byteAt(33) < 11;
    const bool isMonospaced = byteAt(35) == 9;
    // Serifs count as much as one step of weight, and any other difference as two.
    constexpr double regularWeight = 400, weightStep = 100;
    return std::abs(weight - regularWeight) / weightStep + (hasSerifs ? 1 : 0) + (hasUsualWidth ? 0 : 2) +
           (isItalic ? 2 : 0) + (isMonospaced ? 2 : 0);
}

std::set<Path> systemFontFiles() {
    namespace fs = std::filesystem;
    std::set<Path> files;
    for (const Path& folder : fontFolders()) {
        std::error_code ignored;
        for (fs::recursive_directory_iterator entry(folder, ignored);
             entry != fs::recursive_directory_iterator(); entry.increment(ignored))
            if (const std::string ending = extensionOf(entry->path());
                ending == ".ttf" || ending == ".otf" || ending == ".ttc")
                files.insert(entry->path());
    }
    return files;
}

/// The system's fonts, with the best match for Inter first. Of two equal matches the larger is first, since
/// it is likelier to have the next line's characters too.
std::multimap<std::pair<double, int64_t>, Font> openSystemFonts() {
    std::multimap<std::pair<double, int64_t>, Font> ranked;
    for (const Path& file : systemFontFiles()) {
        // The file is mapped and not read, so only the tables that are asked for are ever in memory.
        const Font font(hb_blob_create_from_file(file.string().c_str()));
        const int64_t glyphs = hb_face_get_glyph_count(hb_font_get_face(font.handle()));
        if (!isLastResort(font))
            ranked.emplace(std::pair(oddnessOf(font), -glyphs), font);
    }
    return ranked;
}

/// A colour emoji font has the character, but no outline to draw. A space needs no outline.
bool canDraw(const Font& font, char32_t character) {
    const unsigned glyph = font.glyphOf(character);
    const bool isSpace = hb_unicode_general_category(hb_unicode_funcs_get_default(), character) ==
                         HB_UNICODE_GENERAL_CATEGORY_SPACE_SEPARATOR;
    return glyph != 0 && (isSpace || !font.outlineOf(glyph).empty());
}

/// The first of the system's fonts that draws the most of these. Null if none draws any.
const Font* fontWithMostOf(std::u32string_view characters) {
    static const auto fonts = openSystemFonts();
    const Font* best = nullptr;
    ptrdiff_t most = 0;
    for (const auto& entry : fonts) {
        const Font& font = entry.second;
        // Looking a character up is much quicker than tracing it, and rules out nearly every font.
        if (std::ranges::count_if(characters, [&](char32_t c) { return font.glyphOf(c) != 0; }) <= most)
            continue;
        const ptrdiff_t count =
            std::ranges::count_if(characters, [&](char32_t c) { return canDraw(font, c); });
        if (count > most) {
            best = &font;
            most = count;
        }
    }
    return best;
}

const Font* ownFontWith(char32_t character, Cut cut) {
    for (const Cut own : {cut, Cut::Maths, Cut::Regular})
        if (fontOf(own).glyphOf(character) != 0)
            return &fontOf(own);
    return nullptr;
}

/// Japanese and Korean mix their own scripts with Han, so those count as one.
hb_script_t writingSystemOf(char32_t character) {
    const hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), character);
    const bool goesWithHan = script == HB_SCRIPT_HIRAGANA || script == HB_SCRIPT_KATAKANA ||
                             script == HB_SCRIPT_BOPOMOFO || script == HB_SCRIPT_HANGUL;
    return goesWithHan ? HB_SCRIPT_HAN : script;
}

} // namespace

FontChoice::FontChoice(std::u32string_view text) {
    std::map<hb_script_t, std::u32string> scripts;
    std::u32string signs;
    for (const char32_t character : std::set(text.begin(), text.end())) {
        if (character <= ' ' || extendsCluster(character) || ownFontWith(character, Cut::Regular) != nullptr)
            continue;
        const hb_script_t script = writingSystemOf(character);
        (script == HB_SCRIPT_COMMON ? signs : scripts[script]) += character;
    }
    std::vector<const Font*> chosen;
    for (const auto& entry : scripts) {
        borrow(entry.second);
        if (const Font* font = borrowed_.at(entry.second[0]))
            chosen.push_back(font);
    }
    // Punctuation belongs to no script, and matches the words if their font has it.
    for (const Font* font : chosen)
        borrowFrom(font, signs);
    borrow(signs);
}

/// Takes the characters that the font draws out of `characters`. A null font takes them all, as missing.
void FontChoice::borrowFrom(const Font* font, std::u32string& characters) {
    for (const char32_t character : characters)
        if (font == nullptr || canDraw(*font, character))
            borrowed_[character] = font;
    std::erase_if(characters, [&](char32_t character) { return borrowed_.contains(character); });
}

/// Borrows from the font that has the most of the characters, and so on for those that are left.
void FontChoice::borrow(std::u32string characters) {
    while (!characters.empty())
        borrowFrom(fontWithMostOf(characters), characters);
}

const Font* FontChoice::fontWith(char32_t character, Cut cut) {
    if (const Font* own = ownFontWith(character, cut))
        return own;
    if (!borrowed_.contains(character)) // a formula's command may stand for it
        borrow({character});
    return borrowed_.at(character);
}

std::u32string FontChoice::missing() const {
    std::u32string characters;
    for (const auto& [character, font] : borrowed_)
        if (font == nullptr && !extendsCluster(character))
            characters += character;
    return characters;
}

} // namespace gasket
