#include "base/text.h"
#include "os/system.h"
#include "text/font.h"

#include <hb.h>

#include <list>

namespace gasket {
namespace {

/// Lower for a font that would look more at home beside Inter.
int oddnessOf(const Path& file) {
    const std::string name = lowered(file.stem().string());
    int oddness = name.find("sans") == std::string::npos ? 1 : 0;
    for (const char* word :
         {"bold", "italic", "oblique", "light", "thin", "black", "medium", "mono", "condensed", "lastresort"})
        oddness += name.find(word) == std::string::npos ? 0 : 2;
    return oddness;
}

std::vector<Path> findSystemFonts() {
    namespace fs = std::filesystem;
    std::vector<Path> files;
    for (const Path& folder : fontFolders()) {
        std::error_code ignored;
        for (fs::recursive_directory_iterator entry(folder, ignored);
             entry != fs::recursive_directory_iterator(); entry.increment(ignored))
            if (const std::string ending = extensionOf(entry->path());
                ending == ".ttf" || ending == ".otf" || ending == ".ttc")
                files.push_back(entry->path());
    }
    std::ranges::sort(files, {}, [](const Path& file) { return std::pair(oddnessOf(file), file); });
    return files;
}

/// A font of coloured pictures has the character, but no outline for it.
bool canDraw(const Font& font, char32_t character) {
    const unsigned glyph = font.glyphOf(character);
    return glyph != 0 && !font.outlineOf(glyph).empty();
}

const Font* systemFontWith(char32_t character) {
    // The files are mapped and not read, so only their tables of characters are ever in memory.
    static const std::vector<Path> files = findSystemFonts();
    static std::list<Font> opened;
    for (const Font& font : opened)
        if (canDraw(font, character))
            return &font;
    while (opened.size() < files.size()) {
        const Font& font =
            opened.emplace_back(hb_blob_create_from_file(files[opened.size()].string().c_str()));
        if (canDraw(font, character))
            return &font;
    }
    return nullptr;
}

} // namespace

const Font* fontWith(char32_t character, Cut cut) {
    for (const Cut own : {cut, Cut::Maths, Cut::Regular})
        if (fontOf(own).glyphOf(character) != 0)
            return &fontOf(own);
    return systemFontWith(character);
}

} // namespace gasket
