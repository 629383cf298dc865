#pragma once
// Finds maps and corners among the values of a pasted program.

#include "formats/pasted/grid.h"
#include "formats/pasted/listing.h"

namespace gasket {

/// The maps or corners in a program's lists, matrices and objects. Throws InputError.
std::vector<Grid> gridsOfCode(const Listing& listing);

} // namespace gasket
