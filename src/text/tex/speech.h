#pragma once
// Puts formulas into words, for screen readers.

#include <string>

namespace gasket {

/// Words and formulas as someone would read them out. A formula that cannot be set stays as it was typed.
std::string spoken(const std::string& text);

} // namespace gasket
