#include "figures/editing/pose.h"

#include "math/recognition.h"
#include "scene/limits.h"

namespace gasket {

Pose Pose::of(const Affine& map) {
    const bool hasVertical = std::hypot(map.b, map.d) > 0;
    const double turn = hasVertical ? std::atan2(-map.b, map.d) : std::atan2(map.c, map.a);
    const Affine upright = turnBy(-turn) * map;
    constexpr double rounding = 1e-12;
    return {.across = std::abs(upright.a),
            .up = upright.d,
            .turn = glm::degrees(turn),
            .shear = upright.c,
            .isMirrored = upright.a < -rounding};
}

Affine Pose::taking(Point from, Point to) const {
    return scaling(1, to) * turnBy(glm::radians(turn)) *
           Affine{isMirrored ? -across : across, 0, shear, up, 0, 0} * scaling(1, -from);
}

void assign(Map& row, const Affine& map, int digits) {
    const std::array numbers{map.a, map.b, map.c, map.d, map.e, map.f};
    for (size_t i = 0; i < numbers.size(); ++i)
        if (std::abs(numbers[i] - row.coefficients[i].value()) > 1e-12)
            row.coefficients[i] =
                simpleNumberFor(std::clamp(numbers[i], -limits::coordinate, limits::coordinate), digits);
}

std::optional<Point> pullOn(std::span<const Point> corners, std::span<const Point> targets, double reach) {
    std::optional<Point> pull;
    for (const Point corner : corners)
        for (const Point target : targets)
            if (glm::distance(corner, target) < (pull ? glm::length(*pull) : reach))
                pull = target - corner;
    return pull;
}

} // namespace gasket
