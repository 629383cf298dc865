#pragma once
// Complex arithmetic, in doubles and in arbitrary precision.

#include "math/affine.h"

#include <cmath>

namespace gasket {

/// A complex number of doubles or of Reals. std::complex is defined only for the built-in types.
template <class T>
struct ComplexOf {
    T re = 0, im = 0;

    ComplexOf operator-() const { return {-re, -im}; }
    ComplexOf operator+(const ComplexOf& z) const { return {re + z.re, im + z.im}; }
    ComplexOf operator-(const ComplexOf& z) const { return {re - z.re, im - z.im}; }
    ComplexOf operator*(const ComplexOf& z) const { return {re * z.re - im * z.im, re * z.im + im * z.re}; }
    ComplexOf operator*(const T& x) const { return {re * x, im * x}; }
    ComplexOf operator/(const T& x) const { return {re / x, im / x}; }
    ComplexOf operator/(const ComplexOf& z) const { return *this * z.conjugate() / z.norm(); }
    bool operator==(const ComplexOf&) const = default;

    ComplexOf conjugate() const { return {re, -im}; }
    ComplexOf timesI() const { return {-im, re}; }
    /// The square of the modulus.
    T norm() const { return re * re + im * im; }

    T modulus() const {
        using std::sqrt;
        return sqrt(norm());
    }

    /// The principal root: that of -1 is i.
    ComplexOf squareRoot() const {
        using std::abs, std::sqrt;
        const T larger = sqrt((modulus() + abs(re)) / 2);
        if (larger == 0)
            return *this;
        const T smaller = im / (2 * larger);
        if (re >= 0)
            return {larger, smaller};
        return im < 0 ? ComplexOf{-smaller, -larger} : ComplexOf{smaller, larger};
    }
};

using Complex = ComplexOf<double>;
using ExactComplex = ComplexOf<Real>;

inline Complex approximate(const ExactComplex& z) {
    return {z.re.toDouble(), z.im.toDouble()};
}

inline ExactComplex exact(Complex z, Bits bits) {
    return {Real(z.re, bits), Real(z.im, bits)};
}

inline Point pointOf(Complex z) {
    return {z.re, z.im};
}

inline ExactPoint pointOf(const ExactComplex& z) {
    return {z.re, z.im};
}

inline Complex complexOf(Point point) {
    return {point.x, point.y};
}

inline ExactComplex complexOf(const ExactPoint& point) {
    return {point.x, point.y};
}

} // namespace gasket
