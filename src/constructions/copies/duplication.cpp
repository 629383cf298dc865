// Shrink and duplicate: replace a shape by its images under the system's maps, and repeat.
#include "constructions/copies/copies.h"
#include "figures/modes.h"
#include "math/polygon.h"

#include <algorithm>
#include <numbers>

namespace gasket {
namespace {

/// The starting shape within the unit square.
std::vector<ExactPoint> unitShape(const Duplication& start, Bits bits) {
    std::vector<ExactPoint> corners;
    const auto ring = [&](int count, double innerRadius) {
        for (int i = 0; i < count; ++i) {
            const double angle = 2 * std::numbers::pi * i / count;
            const double radius = i % 2 == 0 ? 0.5 : innerRadius;
            corners.push_back(exact(0.5 + radius * Point(-std::sin(angle), std::cos(angle)), bits));
        }
    };
    switch (start.shape) {
    case Shape::Square:
        for (const Point corner : Box{{0, 0}, {1, 1}}.corners())
            corners.push_back(exact(corner, bits));
        break;
    case Shape::Triangle:
        for (const Point corner : {Point(0, 0), Point(1, 0), Point(0.5, 1)})
            corners.push_back(exact(corner, bits));
        break;
    case Shape::Circle:
        ring(96, 0.5);
        break;
    case Shape::Star:
        ring(10, 0.2);
        break;
    case Shape::Polygon:
        for (const Place& corner : start.polygon)
            corners.push_back(exactPointOf(corner, bits));
    }
    return corners;
}

/// From the unit square to the box around the figure: exactly, where the corners give that box.
ExactAffine boxAround(const System& system, const Box& bound, Bits bits) {
    if (!system.maps.empty() || system.jump.value() > 1)
        return exact(Affine{bound.size().x, 0, 0, bound.size().y, bound.low.x, bound.low.y}, bits);
    const std::vector<ExactPoint> corners = cornersOf(system, bits);
    const auto [left, right] = std::ranges::minmax(corners, {}, &ExactPoint::x);
    const auto [bottom, top] = std::ranges::minmax(corners, {}, &ExactPoint::y);
    return {right.x - left.x, 0, 0, top.y - bottom.y, left.x, bottom.y};
}

std::unique_ptr<Figure> make(const Scene& scene) {
    const auto shape = [system = scene.system, start = scene.duplication,
                        bound = Attractor(scene.system).bound](Bits bits) {
        std::vector<ExactPoint> corners = unitShape(start, bits);
        std::ranges::transform(corners, corners.begin(), boxAround(system, bound, bits));
        return corners;
    };
    return std::make_unique<Copies>(scene.system, shape, Copies::Style::Filled);
}

} // namespace

const Construction duplication{
    "Shrink and duplicate",
    "Shrink any shape and put a copy where each map says, then do the same to the result. "
    "The shape is soon forgotten: only the maps decide the figure.",
    make};

} // namespace gasket
