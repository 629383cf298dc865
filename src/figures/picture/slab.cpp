#include "figures/picture/slab.h"

namespace gasket {

std::optional<Slab> slabOf(const Triangle& corners) {
    constexpr double thickness = 0.3; // each way, as in ray.glsl
    const Point3 area = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
    if (glm::length(area) < 1e-9)
        return std::nullopt;
    const Point3 normal = glm::normalize(area);
    const auto through = [](Point3 inwards, Point3 point) {
        return glm::dvec4(inwards, thickness - glm::dot(inwards, point));
    };
    Slab planes{through(normal, corners[0]), through(-normal, corners[0])};
    for (size_t i = 0; i < 3; ++i)
        planes[2 + i] =
            through(glm::normalize(glm::cross(normal, corners[(i + 1) % 3] - corners[i])), corners[i]);
    return planes;
}

} // namespace gasket
