#pragma once

#include "scene/scene.h"

#include <functional>

namespace gasket {

/// The pixels with the most detail, in a view of a figure that only the GPU's walkers can find, as a flame
/// that bends is. None if the view is all one colour.
using Survey = std::function<std::vector<Point>(const Scene& scene, const View& view)>;

} // namespace gasket
