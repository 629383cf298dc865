#pragma once

#include "gpu/renderer.h"

namespace gasket {

/// Draws the whole figure, counts the boxes of several sizes that it touches, and fits the slope of
/// log count against log size. None if it draws too little to tell.
std::optional<double> boxCountingDimension(Scene scene, Renderer& renderer);

} // namespace gasket
