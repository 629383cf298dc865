#pragma once

#include "scene/scene.h"

#include <functional>

namespace gasket {

/// The brightest pixels of a view of a figure that only the GPU's walkers can find, as a flame that bends is.
using Survey = std::function<std::vector<Point>(const Scene& scene, const View& view)>;

} // namespace gasket
