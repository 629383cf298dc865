#pragma once
// Reads the corners of a polygon from text in the forms that people paste.

#include "scene/scene.h"

namespace gasket {

/// The lists of two or more numbers between brackets or parentheses, as Python and R write them.
std::vector<std::vector<Number>> bracketedLists(std::string_view text);

/// From "(0,0),(1,0)", "[[0, 0], [1, 0]]", a list of x and one of y, R's matrix(), or "0,0 1,0". Throws
/// InputError.
std::vector<Place> cornersFrom(std::string_view text);

} // namespace gasket
