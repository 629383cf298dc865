#pragma once
// Reads an L-system as books and web pages print one. Each of these takes text that has been through
// `unfenced` and `keyboardForm`.

#include "formats/pasted/pasted.h"

namespace gasket {

bool looksLikeLSystem(std::string_view text);
/// A text for each L-system, in which the lines keep their numbers. There are several only if several axioms
/// each have rules.
std::vector<std::string> separateLSystems(std::string_view text);
/// There is one reading, or two if the angle could be in degrees or in radians. Throws InputError.
std::vector<Reading> readLSystem(std::string_view text);

} // namespace gasket
