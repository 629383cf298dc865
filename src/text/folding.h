#pragma once
// Case and accent folding, for searching.

#include <string>
#include <string_view>

namespace gasket {

/// The text without accents, hyphens, apostrophes or Latin capitals, so that a name is found however it is
/// spelt.
std::string foldedForSearch(std::string_view text);

} // namespace gasket
