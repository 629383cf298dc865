#pragma once
// A slide unfolds click by click. Click 0 is how it first appears, and the scene itself is the last.

#include "scene/scene.h"

namespace gasket {

size_t lastClickOf(const Scene& scene);

/// The scene after so many clicks. The marks that the latest brought have a share `arrived` of their opacity.
Scene atClick(Scene scene, size_t click, double arrived = 1);

} // namespace gasket
