#include "base/xml.h"

#include "base/encoding.h"
#include "base/text.h"

#include <algorithm>

namespace gasket {

std::string xmlCharacters(std::string_view text) {
    std::string safe = replaced(replaced(validUtf8(text), "\uFFFE", ""), "\uFFFF", "");
    std::ranges::replace_if(
        safe, [](unsigned char c) { return c < ' '; }, ' ');
    return safe;
}

std::string xmlEscaped(std::string_view text) {
    const std::string plain = replaced(xmlCharacters(text), "&", "&amp;");
    return replaced(replaced(replaced(plain, "<", "&lt;"), ">", "&gt;"), "\"", "&quot;");
}

} // namespace gasket
