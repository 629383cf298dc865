#pragma once

#include "base/random.h"
#include "figures/figure.h"

// Finding one's way on a figure. It has no area, so nobody hits it by aiming.
namespace gasket {

/// The point of the figure near the centre around which a closer view is fullest on every side, as an
/// offset. Always taking the nearest would lead along the edge of a hole. None if the view is empty.
std::optional<Point3> steer(Figure& figure, const Scene& scene, const Camera& camera, Random& random);

/// A camera of the given span, at the end of a dive from `from` that keeps the figure all over the frame.
/// None if the figure draws nothing there.
std::optional<Camera> aimAtFigure(Figure& figure, const Scene& scene, const View& from, const Real& span);

/// The way back from empty space: a view of the nearest part of the figure, no wider than it must be.
Camera backToFigure(Figure& figure, const Scene& scene, const View& view);

/// Whether the view holds anything of the figure.
bool showsFigure(Figure& figure, const Scene& scene, const View& view);

/// Where the camera must go to keep showing the same piece when a system is edited.
std::optional<Camera> followEdit(SelfSimilar& before, SelfSimilar& after, const View& view);

} // namespace gasket
