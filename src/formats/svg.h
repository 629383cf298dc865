#pragma once
// Writes a picture as SVG.

#include "compose/layout.h"

namespace gasket {

/// Throws InputError if a pane is a dense chaos game, which has no geometry.
std::string svgOf(const Layout& layout, const Scene& scene);

} // namespace gasket
