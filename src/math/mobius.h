#pragma once
// Möbius maps and the discs that they act on, in doubles and in arbitrary precision.

#include "math/complex.h"

#include <array>

namespace gasket {

/// The inside of a circle; or its outside, if the radius is negative.
template <class T>
struct DiscOf {
    ComplexOf<T> centre;
    T radius = 0;
};

using Disc = DiscOf<double>;
using ExactDisc = DiscOf<Real>;

inline Disc approximate(const ExactDisc& disc) {
    return {approximate(disc.centre), disc.radius.toDouble()};
}

/// z -> (az + b) / (cz + d), or the same of the conjugate of z if it flips, as a mirror does.
template <class T>
struct MobiusOf {
    using Z = ComplexOf<T>;

    Z a{1}, b{0}, c{0}, d{1};
    bool flips = false;

    Z operator()(const Z& z) const {
        const Z w = flips ? z.conjugate() : z;
        return (a * w + b) / (c * w + d);
    }

    /// Composition: g is applied first.
    MobiusOf operator*(const MobiusOf& g) const { return flips ? times(g.conjugate()) : times(g); }

    MobiusOf conjugate() const { return {a.conjugate(), b.conjugate(), c.conjugate(), d.conjugate(), flips}; }

    MobiusOf inverse() const {
        const MobiusOf adjugate{d, -b, -c, a, flips};
        return flips ? adjugate.conjugate() : adjugate;
    }

    Z determinant() const { return a * d - b * c; }

    /// The square of the trace that it has with a determinant of 1. It is 4 for a parabolic map.
    Z traceSquared() const { return (a + d) * (a + d) / determinant(); }

    /// The same map, with a determinant of 1.
    MobiusOf normalised() const {
        const Z factor = Z{1} / determinant().squareRoot();
        return {a * factor, b * factor, c * factor, d * factor, flips};
    }

    /// cz + d. With a determinant of 1, lengths near z are divided by its norm.
    Z denominatorAt(const Z& z) const { return c * (flips ? z.conjugate() : z) + d; }

    /// The determinant's modulus must be 1.
    DiscOf<T> imageOf(const DiscOf<T>& disc) const {
        const Z z = flips ? disc.centre.conjugate() : disc.centre;
        const Z denominator = c * z + d;
        const T square = disc.radius * disc.radius;
        const T gain = 1 / (denominator.norm() - c.norm() * square);
        return {((a * z + b) * denominator.conjugate() - a * c.conjugate() * square) * gain,
                disc.radius * gain};
    }

private:
    MobiusOf times(const MobiusOf& g) const {
        return {a * g.a + b * g.c, a * g.b + b * g.d, c * g.a + d * g.c, c * g.b + d * g.d, flips != g.flips};
    }
};

using Mobius = MobiusOf<double>;
using ExactMobius = MobiusOf<Real>;

/// The map in doubles with a determinant of 1, whatever the size of its entries.
Mobius approximate(const ExactMobius& map);
ExactMobius exact(const Mobius& map, Bits bits);

/// The map that takes these points to 0, 1 and infinity. Its value is their cross-ratio with z.
ExactMobius crossRatioMap(const std::array<ExactComplex, 3>& points);
/// The map that takes three points to three others.
ExactMobius mapTaking(const std::array<ExactComplex, 3>& from, const std::array<ExactComplex, 3>& to);
ExactMobius inversionIn(const ExactDisc& circle);
/// The affine map must keep shapes.
ExactMobius mobiusOf(const ExactAffine& similarity);

/// The attracting fixed point of a map that does not flip, or a parabolic map's only one. The result is a
/// numerator and a denominator, since the point may be infinite.
template <class T>
std::array<ComplexOf<T>, 2> attractingPoint(const MobiusOf<T>& map, bool isParabolic) {
    using Z = ComplexOf<T>;
    // The point is the eigenvector of the larger eigenvalue.
    const Z trace = map.a + map.d;
    const Z root = isParabolic ? Z() : (trace * trace - map.determinant() * T(4)).squareRoot();
    const Z twice = (trace + root).norm() >= (trace - root).norm() ? trace + root : trace - root;
    const std::array<Z, 2> byFirstRow{map.b * T(2), twice - map.a * T(2)};
    const std::array<Z, 2> bySecondRow{twice - map.d * T(2), map.c * T(2)};
    const bool firstIsLonger =
        byFirstRow[0].norm() + byFirstRow[1].norm() > bySecondRow[0].norm() + bySecondRow[1].norm();
    return firstIsLonger ? byFirstRow : bySecondRow;
}

inline bool meets(const Disc& disc, const Box& box) {
    const Point offset = glm::abs(pointOf(disc.centre) - box.centre());
    const Point half = box.size() / 2.0;
    const Point nearest = glm::max(offset - half, 0.0);
    const Point farthest = offset + half;
    const double square = disc.radius * disc.radius;
    return disc.radius >= 0 ? glm::dot(nearest, nearest) <= square : glm::dot(farthest, farthest) >= square;
}

} // namespace gasket
