#pragma once
// Builds the triangle meshes of solids, for STL files.

#include "math/polyhedron.h"

namespace gasket {

/// Throws InputError if `count` is more triangles than an STL may have. The message names the depth.
void checkTriangles(size_t count, int depth);

/// The surface of some copies of a convex shape, as one thing that can be printed. Where copies meet face to
/// face, those faces go. If none do, each is grown a little, so that it overlaps those that it touched at a
/// point.
std::vector<Triangle> joinedSurface(std::span<const Point3> corners, std::span<const Face> faces,
                                    std::span<const Affine3> copies);

/// Each copy as a closed shell of its own. Slicers join those that overlap.
std::vector<Triangle> separateSurfaces(std::span<const Point3> corners, std::span<const Face> faces,
                                       std::span<const Affine3> copies);

/// How many parts the surface has that share no edge.
size_t shellCount(std::span<const Triangle> triangles);

} // namespace gasket
