#include "base/encoding.h"

#include "base/error.h"
#include "base/text.h"

#include <utf8.h>

namespace gasket {
namespace {

/// UTF-16 or UTF-32, by the number of bytes in a unit.
std::string fromWideText(std::string_view bytes, size_t width, bool bigEndian) {
    std::u32string units;
    for (size_t i = 0; i + width <= bytes.size(); i += width) {
        char32_t unit = 0;
        for (size_t k = 0; k < width; ++k)
            unit = unit << 8U | static_cast<unsigned char>(bytes[i + (bigEndian ? k : width - 1 - k)]);
        units.push_back(unit);
    }
    try {
        return width == 4 ? utf8::utf32to8(units)
                          : utf8::utf16to8(std::u16string(units.begin(), units.end()));
    } catch (const utf8::exception&) {
        refuse("it starts like UTF-{} text, but is not; save it as UTF-8", 8 * width);
    }
}

std::string toUtf8(std::string_view bytes) {
    using namespace std::string_view_literals;
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
        return fromWideText(bytes, 4, bytes[0] == 0);
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
        return fromWideText(bytes, 2, bytes[0] == '\xFE');
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) // UTF-16 with no mark, starting in ASCII
        return fromWideText(bytes, 2, bytes[0] == 0);
    return validUtf8(bytes);
}

} // namespace

std::string validUtf8(std::string_view bytes) {
    if (utf8::is_valid(bytes.begin(), bytes.end()))
        return std::string(bytes);
    // A sequence cut off by the end of the text makes the library throw, so the text is given an ending.
    std::string text = utf8::replace_invalid(std::string(bytes) + "    ");
    text.resize(text.size() - 4);
    return text;
}

std::string decodeText(std::string_view bytes) {
    std::string text = toUtf8(bytes);
    text.resize(std::min(text.find('\x1A'), text.size())); // Ctrl-Z ends a DOS file
    text.erase(text.find_last_not_of('\0') + 1);
    if (text.find('\0') != std::string::npos)
        refuse("it has a NUL byte, so it is not a text file");
    text = replaced(replaced(replaced(text, "\r\r\n", "\n"), "\r\n", "\n"), "\r", "\n");
    return replaced(text, "\uFEFF", ""); // files joined end to end have marks in the middle too
}

std::u32string charactersOf(std::string_view text) {
    return utf8::utf8to32(validUtf8(text));
}

std::string utf8Of(std::u32string_view characters) {
    return utf8::utf32to8(std::u32string(characters));
}

std::string bigEndianUtf16Of(std::u32string_view characters) {
    std::string bytes;
    for (const char16_t unit : utf8::utf8to16(utf8Of(characters)))
        bytes += {static_cast<char>(unit >> 8U), static_cast<char>(unit & 0xFFU)};
    return bytes;
}

} // namespace gasket
