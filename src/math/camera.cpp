#include "math/camera.h"

#include <glm/trigonometric.hpp>

#include <algorithm>

namespace gasket {
namespace {

Real powerOfTen(long exponent) {
    return mpfr::pow(Real(10, 64), exponent);
}

} // namespace

Bits Camera::bitsFor(const Real& span) {
    return 160 + static_cast<Bits>(std::max(0.0, -log2Of(span)));
}

double Camera::log2Distance() const {
    return std::max({log2Of(centre.x), log2Of(centre.y), space ? log2Of(space->z) : 0});
}

Bits Camera::bits() const {
    constexpr double spareBits = 60; // of those that `bitsFor` gives
    const double far = log2Distance() - spareBits;
    return bitsFor(far > 0 ? span / exp2Of(far) : span);
}

ExactPoint Camera::pointAt(Point offset) const {
    const Point along = turnBy(glm::radians(turn))(offset);
    return {withBits(centre.x, bits()) + span * along.x, withBits(centre.y, bits()) + span * along.y};
}

Point Camera::offsetOf(const ExactPoint& point) const {
    return turnBy(glm::radians(-turn))(
        approximate(ExactPoint{(point.x - centre.x) / span, (point.y - centre.y) / span}));
}

glm::dmat3 Camera::axes() const {
    const Point orbit = glm::radians(space ? space->orbit : Point(0));
    const Point3 right(std::cos(orbit.x), 0, -std::sin(orbit.x));
    const Point3 back(std::sin(orbit.x) * std::cos(orbit.y), std::sin(orbit.y),
                      std::cos(orbit.x) * std::cos(orbit.y));
    const Point3 up = glm::cross(back, right);
    const Affine turned = turnBy(glm::radians(turn));
    return {turned.a * right + turned.c * up, turned.b * right + turned.d * up, back};
}

Camera Camera::centredOn(const ExactPoint3& point) const {
    return {
        {point.x, point.y}, span, turn, space ? std::optional(Bearing{point.z, space->orbit}) : std::nullopt};
}

Camera Camera::moved(Point3 offset) const {
    if (!space)
        return {pointAt(offset), span, turn};
    const Point3 along = axes() * offset;
    const auto shifted = [&](const Real& x, double by) { return withBits(x, bits()) + span * by; };
    return centredOn({shifted(centre.x, along.x), shifted(centre.y, along.y), shifted(space->z, along.z)});
}

Point3 Camera::offsetInSpace(const ExactPoint3& point) const {
    const ExactPoint3 own = centreInSpace();
    return approximate(
               ExactPoint3{(point.x - own.x) / span, (point.y - own.y) / span, (point.z - own.z) / span}) *
           axes();
}

Camera Camera::zoomedAbout(double factor, Point3 offset) const {
    const Real closer = std::clamp(span / factor, powerOfTen(limits::smallestSpanExponent),
                                   powerOfTen(limits::largestSpanExponent));
    Camera there = moved(offset);
    there.span = closer;
    return there.moved(-offset);
}

bool Camera::atDeepest() const {
    return span < powerOfTen(limits::smallestSpanExponent) * 1.000001;
}

Camera fitting(const Box& bound, double aspect) {
    constexpr double margin = 1.125;
    const double needed = std::max(bound.size().y, bound.size().x / aspect);
    const bool isPoint = needed <= 1e-12 * glm::length(bound.centre());
    return {exact(bound.centre(), 160), Real(isPoint ? 1 : needed * margin, 64), 0};
}

ExactAffine View::toPixels() const {
    const Bits bits = camera.bits();
    const Real scale = size.height / withBits(camera.span, bits);
    const Affine turned = turnBy(glm::radians(-camera.turn));
    ExactAffine map{scale * turned.a, scale * turned.b, scale * turned.c, scale * turned.d, 0, 0};
    const ExactPoint middle = map(camera.centre);
    map.e = size.width / 2.0 - middle.x;
    map.f = size.height / 2.0 - middle.y;
    return map;
}

ExactAffine3 View::toCamera() const {
    const Real scale = size.height / withBits(camera.span, camera.bits());
    const glm::dmat3 axes = camera.axes();
    ExactAffine3 map;
    forEachEntry<Space>(
        [&](int row, int column) { map.at(row, column) = column < 3 ? scale * axes[row][column] : Real(0); });
    const ExactPoint3 middle = map(camera.centreInSpace());
    map.at(0, 3) = -middle.x;
    map.at(1, 3) = -middle.y;
    map.at(2, 3) = -middle.z;
    return map;
}

Box3 Lens::frustumOf(const Box& pixels) const {
    Box3 box;
    for (const Point corner : {pixels.low, pixels.high})
        for (const double z : {nearest, farthest})
            box.add({(corner - middle) / gain(z), z});
    return box;
}

} // namespace gasket
