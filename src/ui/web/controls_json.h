#pragma once

#include "ui/toolkit/access.h"

#include <span>

namespace gasket {

/// As web/controls.js takes them.
std::string jsonOf(std::span<const Control> controls);

} // namespace gasket
