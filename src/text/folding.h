#pragma once

#include <string>
#include <string_view>

namespace gasket {

/// Without accents, hyphens, apostrophes or Latin capitals, so that a name is found however it is spelt.
std::string foldedForSearch(std::string_view text);

} // namespace gasket
