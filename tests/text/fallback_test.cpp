#include "support/commands.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// As a font's tables have them: of 16 bits, with the high byte first.
std::string fontWords(const std::vector<int>& numbers) {
    std::string bytes;
    for (const int number : numbers)
        bytes += {static_cast<char>(number >> 8), static_cast<char>(number)};
    return bytes;
}

/// A TrueType font in which each of these characters, which are in order, is a triangle of this height.
std::string fontOfTriangles(std::u32string_view characters, int height) {
    const auto count = static_cast<int>(characters.size());
    std::string cmap = fontWords({0, 1, 3, 10, 0, 12, 12, 0, 0, 16 + 12 * count, 0, 0, 0, count});
    for (const char32_t character : characters) {
        const int high = static_cast<int>(character >> 16U), low = static_cast<int>(character & 0xFFFFU);
        cmap += fontWords({high, low, high, low, 0, 1});
    }
    const std::string glyph = fontWords({1, 0, 0, 900, height, 2, 0}) + "\1\1\1" +
                              fontWords({0, 450, 450, 0, height, -height}) + '\0';
    const std::map<std::string, std::string> tables{
        {"cmap", cmap},
        {"glyf", glyph},
        {"head", fontWords({1, 0, 0, 0, 0, 0, 0x5F0F, 0x3CF5, 0, 1000}) + std::string(34, '\0')},
        {"hhea", fontWords({1}) + std::string(32, '\0') + fontWords({2})},
        {"hmtx", fontWords({1000, 0, 1000, 0})},
        {"loca", fontWords({0, 0, static_cast<int>(glyph.size() / 2)})},
        {"maxp", fontWords({0, 0x5000, 2})}};
    std::string directory = fontWords({1, 0, static_cast<int>(tables.size()), 0, 0, 0}), contents;
    for (const auto& [tag, table] : tables) {
        const auto offset = static_cast<int>(12 + 16 * tables.size() + contents.size());
        directory += tag + fontWords({0, 0, 0, offset, 0, static_cast<int>(table.size())});
        contents += table;
    }
    return directory + contents;
}

TEST(Words, OfOneScriptAreInOneOfTheSystemsFonts) {
    // These are Han characters so rare that the machine's own fonts are unlikely to have them.
    const auto pageWith = [](const std::map<std::string, std::string>& fonts) {
        std::filesystem::remove_all(".fonts");
        std::filesystem::create_directory(".fonts");
        for (const auto& [name, bytes] : fonts)
            writeAtomically(".fonts/" + name, bytes);
        const Outcome outcome =
            runGasket("render removal --depth 0 -o a.pdf --set", {"caption=\U00030000 \U00030001"},
                      {"HOME=" + fullPath(".").string()});
        EXPECT_EQ(outcome.errors, "");
        return bytesOf("a.pdf");
    };
    const std::string whole = fontOfTriangles(U"\U00030000\U00030001", 700);
    const std::string alone = pageWith({{"b.ttf", whole}});
    EXPECT_TRUE(pageWith({{"a-sans.ttf", fontOfTriangles(U"\U00030000", 300)}, {"b.ttf", whole}}) == alone);
    EXPECT_FALSE(pageWith({{"b.ttf", fontOfTriangles(U"\U00030000\U00030001", 300)}}) == alone);
}

} // namespace
} // namespace gasket
