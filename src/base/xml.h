#pragma once
// Makes a user's text safe to put in XML.

#include <string>
#include <string_view>

namespace gasket {

/// The text without the characters that XML cannot hold in any form. A control character becomes a space.
std::string xmlCharacters(std::string_view text);
/// `xmlCharacters(text)`, escaped to stand between tags or in an attribute.
std::string xmlEscaped(std::string_view text);

} // namespace gasket
