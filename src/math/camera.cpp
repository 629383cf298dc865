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

ExactPoint Camera::pointAt(Point offset) const {
    const Point along = turnBy(glm::radians(turn))(offset);
    return {withBits(centre.x, bits()) + span * along.x, withBits(centre.y, bits()) + span * along.y};
}

Point Camera::offsetOf(const ExactPoint& point) const {
    return turnBy(glm::radians(-turn))(
        approximate(ExactPoint{(point.x - centre.x) / span, (point.y - centre.y) / span}));
}

Camera Camera::zoomed(double factor, Point offset) const {
    const Real closer = std::clamp(span / factor, powerOfTen(limits::smallestSpanExponent),
                                   powerOfTen(limits::largestSpanExponent));
    return Camera{pointAt(offset), closer, turn}.panned(-offset);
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

} // namespace gasket
