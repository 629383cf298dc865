#pragma once

#include "formats/pasted/grid.h"

namespace gasket {

/// The maps or corners in a program's lists, matrices and objects. None if it has no list of numbers. The
/// text must have no comments. Throws InputError.
std::vector<Grid> gridsOfCode(std::string_view text);

} // namespace gasket
