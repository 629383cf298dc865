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

} // namespace gasket
