#include "figures/picture/motif.h"

namespace gasket {

std::vector<glm::dvec4> transformed(std::vector<glm::dvec4> planes, const Affine3& map) {
    const Affine3 back = map.inverse();
    for (glm::dvec4& plane : planes)
        plane = plane.x * rowOf(back, 0) + plane.y * rowOf(back, 1) + plane.z * rowOf(back, 2) +
                glm::dvec4(0, 0, 0, plane.w);
    return planes;
}

Motif transformed(const Motif& motif, const Affine3& map) {
    const auto imageOf = [&](const std::array<Point3, 2>& edge) {
        return std::array{map(edge[0]), map(edge[1])};
    };
    return {transformed(motif.planes, map), mapped(motif.edges, imageOf),
            Parallelepiped(map, motif.box).bound()};
}

std::optional<LeafPlanes> planesOfLeaf(const Triangle& corners) {
    const Point3 area = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
    if (glm::length(area) < 1e-9)
        return std::nullopt;
    const Point3 normal = glm::normalize(area);
    const auto through = [](Point3 inwards, Point3 point) {
        return glm::dvec4(inwards, 0.3 - glm::dot(inwards, point));
    };
    LeafPlanes planes{through(normal, corners[0]), through(-normal, corners[0])};
    for (size_t i = 0; i < 3; ++i)
        planes[2 + i] =
            through(glm::normalize(glm::cross(normal, corners[(i + 1) % 3] - corners[i])), corners[i]);
    return planes;
}

} // namespace gasket
