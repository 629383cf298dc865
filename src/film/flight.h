#pragma once
// Camera paths between two views, at any depth of zoom.

#include "math/camera.h"

namespace gasket {

/// The camera a share `t` of the way from one view to another, at a speed that looks steady.
/// The camera pulls out as far as is needed to see both places, and goes back in.
Camera flightBetween(const Camera& from, const Camera& to, double t);

/// The camera a share `t` of the way through a dive, whose span changes at a constant rate in log scale. The
/// place where the dive ends drifts steadily across the picture to the middle.
Camera diveBetween(const Camera& from, const Camera& to, double t);

/// How many times the view halves or doubles on a flight, going out and coming in.
double doublingsBetween(const Camera& from, const Camera& to);

} // namespace gasket
