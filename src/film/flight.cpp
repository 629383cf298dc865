#include "film/flight.h"

namespace gasket {
namespace {

ExactPoint along(const ExactPoint& from, const ExactPoint& to, const Real& share, Bits bits) {
    const auto mixed = [&](const Real& p, const Real& q) { return p + (withBits(q, bits) - p) * share; };
    return {mixed(from.x, to.x), mixed(from.y, to.y)};
}

} // namespace

Camera diveBetween(const Camera& from, const Camera& to, double t) {
    const Real shrink = exp2Of(t * log2Of(to.span / from.span));
    return {along(to.centre, from.centre, shrink * (1 - t), std::max(from.bits(), to.bits())),
            from.span * shrink, glm::mix(from.turn, to.turn, t)};
}

Camera flightBetween(const Camera& from, const Camera& to, double t) {
    const Bits bits = std::max(from.bits(), to.bits());
    const Real distance = withBits(
        mpfr::hypot(withBits(to.centre.x, bits) - from.centre.x, withBits(to.centre.y, bits) - from.centre.y),
        128);
    if (distance < 1e-6 * std::min(from.span, to.span))
        return diveBetween(from, to, t);

    // Van Wijk and Nuij's path. With the span as height above the line between the centres, it is a
    // geodesic of the hyperbolic half-plane: the semicircle middle + radius * (tanh r, 1 / cosh r).
    constexpr double lift = 1.8;
    const Real h0 = withBits(from.span, 128) / lift, h1 = withBits(to.span, 128) / lift;
    const Real middle = (distance * distance + h1 * h1 - h0 * h0) / (2 * distance);
    const Real rest = (distance * distance + h0 * h0 - h1 * h1) / (2 * distance);
    const Real radius = mpfr::hypot(middle, h0);
    const Real r0 = mpfr::asinh(-middle / h0), r1 = mpfr::asinh(rest / h1);
    const Real r = r0 + (r1 - r0) * t;

    // Measured from the nearer end, where a hundred bits are as good as all of them.
    const auto shareFrom = [&](const Real& end) {
        return radius * mpfr::abs(mpfr::sinh(r - end)) / (mpfr::cosh(r) * mpfr::cosh(end) * distance);
    };
    const ExactPoint centre = shareFrom(r0) < shareFrom(r1)
                                  ? along(from.centre, to.centre, shareFrom(r0), bits)
                                  : along(to.centre, from.centre, shareFrom(r1), bits);
    return Camera{centre, withBits(lift * radius / mpfr::cosh(r), 64), glm::mix(from.turn, to.turn, t)}
        .zoomed(1, {0, 0});
}

} // namespace gasket
