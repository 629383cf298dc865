#pragma once
// Finds the words and marks of a slide that will not be drawn as they were meant.

#include "figures/figure.h"

namespace gasket {

/// Warns of words that cannot be typeset, and of marks that have no place on the scene's figure. `figure` is
/// called only if a mark lights a piece.
std::vector<std::string> slideWarnings(const Scene& scene, const std::function<Figure&()>& figure);

} // namespace gasket
