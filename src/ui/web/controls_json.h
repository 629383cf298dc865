#pragma once
// Writes the list of controls as JSON, from which web/controls.js makes the page's elements.

#include "ui/toolkit/access.h"

#include <span>

namespace gasket {

std::string jsonOf(std::span<const Control> controls);

} // namespace gasket
