#include "math/real.h"

#include "base/text.h"

#include <fmt/format.h>

#include <cmath>

namespace gasket {

double log2Of(const Real& x) {
    long exponent = 0;
    const double mantissa = mpfr_get_d_2exp(&exponent, x.mpfr_srcptr(), MPFR_RNDN);
    return std::log2(std::abs(mantissa)) + static_cast<double>(exponent);
}

Real exp2Of(double power) {
    const double whole = std::floor(power);
    return mpfr::ldexp(Real(std::exp2(power - whole), 64), static_cast<long>(whole));
}

Real withBits(Real x, Bits bits) {
    mpfr_prec_round(x.mpfr_ptr(), bits, MPFR_RNDN);
    return x;
}

Real realOf(const Integer& n, Bits bits) {
    return {n.get_mpz_t(), bits};
}

Integer floorOf(const Real& x) {
    Integer n;
    mpfr_get_z(n.get_mpz_t(), x.mpfr_srcptr(), MPFR_RNDD);
    return n;
}

Integer integerOf(int64_t n) {
    return (Integer(static_cast<int32_t>(n >> 32)) << 32U) + static_cast<uint32_t>(n);
}

int64_t int64Of(const Integer& n) {
    const Integer high = n >> 32U, low = n - (high << 32U);
    return int64_t{high.get_si()} * (int64_t{1} << 32U) + static_cast<int64_t>(low.get_ui());
}

std::string decimalText(const Real& x, long places) {
    const Real scaled = x * mpfr::pow(Real(10, x.get_prec() + 64), places);
    return fmt::format("{}e{}", floorOf(scaled + 0.5).get_str(), -places);
}

std::string magnitudeText(double exponent) {
    if (exponent >= 2 && exponent < 7)
        return grouped(std::llround(std::pow(10.0, exponent)));
    if (exponent > -3 && exponent < 2)
        return fmt::format("{:.3g}", std::pow(10.0, exponent));
    const double whole = std::floor(exponent + 0.002); // so that 9.96 does not print as 10
    return fmt::format("{:.2g}e{}", std::pow(10.0, exponent - whole), static_cast<long>(whole));
}

Fraction nearestFraction(const Real& x, int64_t limit) {
    Real rest = withBits(x, 192);
    Fraction before{0, 1};
    Fraction last{1, 0};
    while (mpfr::abs(rest) < static_cast<double>(limit)) {
        const Real whole = mpfr::floor(rest + 1e-30);
        const Integer numerator = floorOf(whole) * integerOf(last.numerator) + integerOf(before.numerator);
        const Integer denominator =
            floorOf(whole) * integerOf(last.denominator) + integerOf(before.denominator);
        if (abs(numerator) > integerOf(limit) || denominator > integerOf(limit))
            break;
        before = last;
        last = {int64Of(numerator), int64Of(denominator)};
        rest = 1 / (rest - whole);
    }
    return last.denominator == 0 ? Fraction{} : last;
}

} // namespace gasket
