#pragma once

#include "figures/figure.h"

// Finding one's way on a figure. It has no area, so nobody hits it by aiming.
namespace gasket {

struct Location {
    Point pixel;              ///< a point of the figure
    std::vector<int> address; ///< of a piece that holds it
};

/// The piece nearest to `pixel`, among those of at most `radius` pixels within `reach` of it.
std::optional<Location> locate(Descent& descent, const View& view, Point pixel, double radius, double reach);

/// A point near the centre that is worth seeing all the way down to `span`. Its address is drawn by chance,
/// shunning words that squash the figure into a stem or a streak. None if the figure has no such address.
std::optional<ExactPoint> pointToDiveAt(Figure& figure, const Scene& scene, const Camera& from,
                                        const Real& span);

/// A camera of the given span on a point of the figure, found by descending from `from` near its centre.
/// None if the figure draws nothing there.
std::optional<Camera> aimAtFigure(Figure& figure, const Scene& scene, const View& from, const Real& span);

/// The way back from empty space: a view of the nearest part of the figure, no wider than it must be.
Camera backToFigure(Figure& figure, const Scene& scene, const View& view);

/// Whether the view holds anything of the figure.
bool showsFigure(Figure& figure, const Scene& scene, const View& view);

/// Where the camera must go to keep showing the same piece when a system is edited.
std::optional<Camera> followEdit(Descent& before, Descent& after, const View& view);

} // namespace gasket
