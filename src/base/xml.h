#pragma once

#include <string>
#include <string_view>

namespace gasket {

/// Without the characters that XML cannot hold in any form. A control character becomes a space.
std::string xmlCharacters(std::string_view text);
/// The same, ready to stand between tags or in an attribute.
std::string xmlEscaped(std::string_view text);

} // namespace gasket
