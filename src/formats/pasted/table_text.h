#pragma once

#include "formats/pasted/grid.h"

namespace gasket {

/// Each table of numbers in the text, with any header. Throws InputError.
std::vector<Grid> gridsOfTables(std::string_view text);

} // namespace gasket
