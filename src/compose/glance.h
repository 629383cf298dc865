#pragma once

#include "base/random.h"
#include "figures/figure.h"

namespace gasket {

// Finds points to dive at on a figure in space, from a small depth buffer of it. Places are offsets, as in
// Camera.

/// The surface under a place in the picture, or the nearest that there is. None if nothing shows.
std::optional<Point3> surfaceNear(Figure& figure, const Scene& scene, const View& view, Point place);

/// The surface near the centre around which a closer view is fullest, and least cut away.
std::optional<Point3> steerInSpace(Figure& figure, const Scene& scene, const Camera& camera, Random& random);

} // namespace gasket
