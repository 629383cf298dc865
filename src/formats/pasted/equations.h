#pragma once
// Reads maps that are written as equations, such as x' = 0.5x + 1.

#include "formats/pasted/grid.h"
#include "formats/pasted/listing.h"

namespace gasket {

/// Whether some variable in the listing is multiplied by a fraction or a complex number, as in a map.
bool hasEquations(const Listing& listing);

/// The maps that equations give, in any two or three letters, or in one complex one. Throws InputError.
std::vector<Reading> readEquations(const Listing& listing);

/// For a formula in letters, such as x' = ax + by + c: the column that each of its letters stands for. None
/// if the text is anything else.
std::map<char, char> columnsByFormula(std::string_view text);

} // namespace gasket
