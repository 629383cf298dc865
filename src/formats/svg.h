#pragma once

#include "figures/sheet.h"

namespace gasket {

/// Throws InputError if a pane is a dense chaos game, which has no geometry.
std::string svgOf(const Sheet& sheet, const Scene& scene);

} // namespace gasket
