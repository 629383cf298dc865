#include "film/flight.h"

namespace gasket {
namespace {

/// A camera of the given span. Its centre is `share` of the way from `from` to `to`, and its angles `t` of
/// the way.
Camera between(const Camera& from, const Camera& to, const Real& share, const Real& span, double t) {
    const Bits bits = std::max(from.bits(), to.bits());
    const auto mixed = [&](const Real& p, const Real& q) { return p + (withBits(q, bits) - p) * share; };
    Camera camera{{mixed(from.centre.x, to.centre.x), mixed(from.centre.y, to.centre.y)},
                  span,
                  glm::mix(from.turn, to.turn, t)};
    if (from.space && to.space)
        camera.space = {mixed(from.space->z, to.space->z), glm::mix(from.space->orbit, to.space->orbit, t)};
    return camera;
}

Real distanceBetween(const Camera& from, const Camera& to) {
    const Bits bits = std::max(from.bits(), to.bits());
    const ExactPoint3 p = from.centreInSpace(), q = to.centreInSpace();
    return withBits(mpfr::hypot(mpfr::hypot(withBits(q.x, bits) - p.x, withBits(q.y, bits) - p.y),
                                withBits(q.z, bits) - p.z),
                    128);
}

} // namespace

double doublingsBetween(const Camera& from, const Camera& to) {
    const Real widest = std::max({from.span, to.span, distanceBetween(from, to)});
    return log2Of(widest / from.span) + log2Of(widest / to.span);
}

Camera diveBetween(const Camera& from, const Camera& to, double t) {
    const Real shrink = exp2Of(t * log2Of(to.span / from.span));
    return between(to, from, shrink * (1 - t), from.span * shrink, 1 - t);
}

Camera flightBetween(const Camera& from, const Camera& to, double t) {
    const Real distance = distanceBetween(from, to);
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
    const Real span = withBits(lift * radius / mpfr::cosh(r), 64);
    return (shareFrom(r0) < shareFrom(r1) ? between(from, to, shareFrom(r0), span, t)
                                          : between(to, from, shareFrom(r1), span, 1 - t))
        .zoomed(1, {0, 0});
}

} // namespace gasket
