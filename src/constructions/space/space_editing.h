#pragma once
// The panels and handles that all figures in space share.

#include "figures/construction.h"

namespace gasket {

/// A corner is dragged across the picture, at its own depth.
Handles spaceHandles(const Scene& scene, const HandleRequest& request);
void editSpaceSystem(Controls& controls);
/// The panel for the camera: X-ray, perspective and orbit.
void editSpaceView(Controls& controls);

/// Turns the camera to where the figure lines up, with a parallel view: for four corners, along the line
/// through the middles of two opposite edges, from where the tetrahedron fills a square. For any other, along
/// z.
void lookAlongAxis(Scene& scene);

} // namespace gasket
