#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gasket {

/// The L-systems in a program's variables, objects and dictionaries, each as plain labelled lines. None
/// unless an axiom is given as a string.
std::vector<std::string> lsystemsInCode(std::string_view text);

} // namespace gasket
