#pragma once

#include "formats/pasted/grid.h"
#include <map>

namespace gasket {

/// The maps that equations give, in any two or three letters. None if there is no such equation. The text
/// must have no comments. Throws InputError.
std::vector<Grid> gridsOfEquations(std::string_view text);

/// For a formula in letters, such as x' = ax + by + c: the column that each of its letters stands for.
std::map<char, char> columnsByFormula(std::string_view text);

} // namespace gasket
