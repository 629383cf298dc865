#pragma once
// How code with no renderer asks one where a flame's detail is.

#include "scene/scene.h"

#include <functional>

namespace gasket {

/// A survey renders a view, and returns the pixels with the most detail. It is for a figure with no cover,
/// such as a non-linear flame. It returns none if the view is all one colour.
using Survey = std::function<std::vector<Point>(const Scene& scene, const View& view)>;

} // namespace gasket
