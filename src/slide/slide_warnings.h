#pragma once

#include "figures/figure.h"

namespace gasket {

/// Of words that cannot be drawn as they were meant, and of marks that have no place on the scene's figure.
/// That is asked for only if a piece is lit.
std::vector<std::string> slideWarnings(const Scene& scene, const std::function<Figure&()>& figure);

} // namespace gasket
