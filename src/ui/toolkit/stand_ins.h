#pragma once
// Lets text boxes hold emoji. Dear ImGui is usually built with 16-bit characters, so each character past
// U+FFFF passes through it as a stand-in from a range that is seldom used, and is turned back on the way out.

#include <string>
#include <string_view>

namespace gasket {

char32_t standInFor(char32_t character);
std::string withStandIns(std::string_view text);
std::string withoutStandIns(std::string_view text);

} // namespace gasket
