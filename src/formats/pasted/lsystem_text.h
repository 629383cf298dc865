#pragma once

#include "formats/pasted/pasted.h"

namespace gasket {

// Each of these takes unfenced text in its keyboard form.

bool looksLikeLSystem(std::string_view text);
/// Each with the others' lines left blank. It is just the text, unless several axioms each have rules.
std::vector<std::string> separateLSystems(std::string_view text);
/// One, unless its angle could be in degrees or in radians. Throws InputError.
std::vector<Reading> readLSystem(std::string_view text);

} // namespace gasket
