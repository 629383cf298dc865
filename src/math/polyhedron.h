#pragma once
// Convex hulls, their faces, and bounding balls of points in space.

#include "math/space.h"

#include <span>
#include <vector>

namespace gasket {

/// The points that lie furthest out in some 200 directions: all the corners of a simple hull, and enough of
/// any other. One must stand out by `tolerance` to displace an earlier one.
std::vector<Point3> convexHull(const std::vector<Point3>& points, double tolerance);

/// Indices of corners, anticlockwise as seen from outside.
using Face = std::vector<int>;

/// The faces of the hull of a few points. None if they lie in one plane.
std::vector<Face> facesOf(std::span<const Point3> points);

struct Ball {
    Point3 centre{0};
    double radius = 0;
};

/// About the middle of the points' box, or nearer to their mean if that needs a smaller ball.
Ball ballAround(std::span<const Point3> points);

using Triangle = std::array<Point3, 3>;

} // namespace gasket
