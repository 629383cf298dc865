#pragma once

#include "math/camera.h"

// Camera paths between two views, at any depth of zoom.

namespace gasket {

/// The camera a share `t` of the way from one view to another, at a speed that looks steady.
/// It pulls out as far as is needed to see both places, and goes back in.
Camera flightBetween(const Camera& from, const Camera& to, double t);

/// The same for a dive, whose span changes at a constant rate in log scale. The place where it ends
/// drifts steadily across the picture to the middle.
Camera diveBetween(const Camera& from, const Camera& to, double t);

/// How many times the view halves or doubles on a flight, going out and coming in.
double doublingsBetween(const Camera& from, const Camera& to);

} // namespace gasket
