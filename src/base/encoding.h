#pragma once
// Conversions between the bytes of text files, UTF-8, UTF-16 and code points.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace gasket {

/// Bytes as people save them, turned into UTF-8 with "\n" line ends. A byte of some legacy code page
/// becomes `unknownCharacter`, which is harmless in a comment and must be refused anywhere else.
std::string decodeText(std::string_view bytes);
constexpr std::string_view unknownCharacter = "\uFFFD";
/// Replaces each byte that is not UTF-8 with `unknownCharacter`, and changes nothing else.
std::string validUtf8(std::string_view bytes);

/// The code points of `validUtf8(text)`.
std::u32string charactersOf(std::string_view text);
std::string utf8Of(std::u32string_view characters);

std::vector<uint16_t> utf16Of(std::u32string_view characters);

} // namespace gasket
