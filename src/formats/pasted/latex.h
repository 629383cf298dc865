#pragma once
// Turns pasted LaTeX into the plain text that the other readers take.

#include <string>
#include <string_view>

namespace gasket {

/// The text with LaTeX's matrices as nested lists, its tables as Markdown's, and its arithmetic as a
/// calculator's. Lines keep their numbers as far as they can. Other text is left alone.
std::string withoutLatex(std::string_view text);

} // namespace gasket
