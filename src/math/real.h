#pragma once
// Arbitrary-precision reals and integers (MPFR and GMP), and their conversions.

#include <gmpxx.h>
#include <mpreal.h>

#include <cstdint>
#include <optional>
#include <string>

namespace gasket {

/// The result of an operation has the precision of its more precise operand.
using Real = mpfr::mpreal;
using Integer = mpz_class;
using Bits = mpfr_prec_t;

/// log2 |x| at any magnitude; minus infinity for 0.
double log2Of(const Real& x);
/// 2^power, to a double's precision at any magnitude.
Real exp2Of(double power);
Real withBits(Real x, Bits bits);
Real realOf(const Integer& n, Bits bits);
Integer floorOf(const Real& x);
/// GMP's own conversions take a long, which has 32 bits on Windows and in WebAssembly.
Integer integerOf(int64_t n);
int64_t int64Of(const Integer& n);

/// x rounded to a multiple of 10^-places, as text.
std::string decimalText(const Real& x, long places);
/// 10^exponent for people: "12.5", "3,200", "4.1e300".
std::string magnitudeText(double exponent);

struct Fraction {
    int64_t numerator = 0;
    int64_t denominator = 1;
};

/// The last convergent of x whose terms are within `limit`.
Fraction nearestFraction(const Real& x, int64_t limit);

} // namespace gasket
