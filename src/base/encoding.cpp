#include "base/encoding.h"

#include "base/error.h"
#include "base/text.h"

#include <utf8.h>

namespace gasket {
namespace {

/// The byte-order mark that starts the text says which byte of a unit comes first.
std::string fromUtf16(std::string_view bytes) try {
    const size_t high = bytes[0] == '\xFE' ? 0 : 1;
    std::u16string units;
    for (size_t i = 0; i + 1 < bytes.size(); i += 2)
        units += static_cast<char16_t>(uint8_t(bytes[i + high]) << 8U | uint8_t(bytes[i + 1 - high]));
    return utf8::utf16to8(units);
} catch (const utf8::exception&) {
    refuse("it starts like UTF-16 text, but is not; save it as UTF-8");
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
    const bool isUtf16 = bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
    std::string text = isUtf16 ? fromUtf16(bytes) : validUtf8(bytes);
    text.resize(std::min(text.find('\x1A'), text.size())); // Ctrl-Z ends a DOS file
    text.erase(text.find_last_not_of('\0') + 1);
    if (text.find('\0') != std::string::npos)
        refuse("it has a NUL byte, so it is not a text file; save text as UTF-8");
    text = replaced(replaced(replaced(text, "\r\r\n", "\n"), "\r\n", "\n"), "\r", "\n");
    return replaced(text, "\uFEFF", ""); // files joined end to end have marks in the middle too
}

std::u32string charactersOf(std::string_view text) {
    return utf8::utf8to32(validUtf8(text));
}

std::string utf8Of(std::u32string_view characters) {
    return utf8::utf32to8(std::u32string(characters));
}

std::vector<uint16_t> utf16Of(std::u32string_view characters) {
    const std::u16string units = utf8::utf8to16(utf8Of(characters));
    return {units.begin(), units.end()};
}

} // namespace gasket
