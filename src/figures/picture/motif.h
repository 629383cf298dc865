#pragma once
// The shape that a solid repeats, as planes or rods.

#include "math/polyhedron.h"
#include "scene/colour.h"

#include <optional>

namespace gasket {

/// A convex shape that stands in a piece's place.
struct Motif {
    std::vector<glm::dvec4> planes;           ///< as rows, none of which is negative within it
    std::vector<std::array<Point3, 2>> edges; ///< none unless only they are drawn
    Box3 box;
};

/// The images of some planes under a map that is not flat.
std::vector<glm::dvec4> transformed(std::vector<glm::dvec4> planes, const Affine3& map);
Motif transformed(const Motif& motif, const Affine3& map);

/// Draws the motif's image on a DepthBuffer or a RayScene. copies.glsl does the same for smaller pieces.
template <class Canvas>
void addMotif(Canvas& canvas, const Motif& motif, const Affine3& map, double rodRadius, Colour colour) {
    for (const auto& [from, to] : motif.edges)
        canvas.addRod(map(from), map(to), rodRadius, colour);
    if (!motif.edges.empty())
        return;
    const Parallelepiped shape(map, motif.box);
    // A piece may be squashed flat, as a fern's stem is. Then its axes are drawn, a pixel wide.
    constexpr double flattest = 1e-6, axisRadius = 0.5;
    if (std::abs(map.determinant()) >= flattest * std::pow(meanScale(map), 3) && map.determinant() != 0)
        return canvas.addConvex(transformed(motif.planes, map), shape.bound(), colour);
    for (int axis = 0; axis < 3; ++axis)
        canvas.addRod(shape.centre - shape.arms[axis], shape.centre + shape.arms[axis], axisRadius, colour);
}

} // namespace gasket
