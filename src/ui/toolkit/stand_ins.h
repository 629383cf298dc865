#pragma once

#include <string>
#include <string_view>

namespace gasket {

// Dear ImGui is usually built with 16-bit characters. So each character past U+FFFF goes through it as one
// from a range that is seldom used, which is turned back on the way out.

char32_t standInFor(char32_t character);
std::string withStandIns(std::string_view text);
std::string withoutStandIns(std::string_view text);

} // namespace gasket
