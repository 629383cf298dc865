#pragma once

#include "math/affine.h"

#include <map>
#include <string>

namespace gasket {

/// Where each named thing was in the last frame, in the cursor's units. Tests find what to click by it.
std::map<std::string, Box>& probedItems();

/// Names the item just drawn, if it can be seen.
void probe(std::string_view name);

} // namespace gasket
