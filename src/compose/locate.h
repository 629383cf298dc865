#pragma once
// Finds points of a figure for the camera to go to. A fractal has no area, so a zoom at a point chosen by eye
// soon shows nothing.

#include "base/random.h"
#include "compose/survey.h"
#include "figures/figure.h"

namespace gasket {

/// The point of the figure near the centre around which a closer view is fullest on every side, as an
/// offset. Always taking the nearest would lead along the edge of a hole. None if the view is empty.
std::optional<Point3> steer(Figure& figure, const Scene& scene, const Camera& camera, Random& random,
                            const Survey& survey = nullptr);

/// What `steer` does in space: finds the surface near the centre around which a closer view is fullest, and
/// least cut away.
std::optional<Point3> steerInSpace(Figure& figure, const Scene& scene, const Camera& camera, Random& random);

/// In space, the surface under a place in the picture, or the nearest that there is. None if nothing shows.
/// The place and the result are offsets, as in Camera.
std::optional<Point3> surfaceNear(Figure& figure, const Scene& scene, const View& view, Point place);

/// A camera of the given span, at the end of a dive from `from` that keeps the figure all over the frame.
/// None if the figure draws nothing there.
std::optional<Camera> aimAtFigure(Figure& figure, const Scene& scene, const View& from, const Real& span,
                                  const Survey& survey = nullptr);

/// The way back from empty space: a view of the nearest part of the figure, no wider than it must be.
Camera backToFigure(Figure& figure, const Scene& scene, const View& view, const Survey& survey = nullptr);

/// How many doublings a dive can make, up to `most`, before a figure of fixed depth has too little left to
/// show.
double doublingsOfDetail(Figure& figure, const Scene& scene, const View& from, double most);

/// Whether the view holds anything of the figure. A coloured hole is not, nor is a flame's even glare.
bool showsFigure(Figure& figure, const Scene& scene, const View& view, const Survey& survey = nullptr);

/// Where the camera must go to keep showing the same piece when a system is edited.
std::optional<Camera> followEdit(SelfSimilar& before, SelfSimilar& after, const View& view);

/// Whether the figure can be found only by rendering it (see survey.h), and so thins out as the view comes
/// closer.
bool needsSurvey(Figure& figure, const Scene& scene);

} // namespace gasket
