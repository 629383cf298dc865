#include "math/mobius.h"

#include <algorithm>

namespace gasket {

Mobius approximate(const ExactMobius& map) {
    double largest = -std::numeric_limits<double>::infinity();
    for (const ExactComplex* entry : {&map.a, &map.b, &map.c, &map.d})
        largest = std::max({largest, log2Of(entry->re), log2Of(entry->im)});
    const long shift = std::isfinite(largest) ? -std::lround(largest) : 0;
    const auto scaled = [&](const ExactComplex& z) {
        return Complex{mpfr::ldexp(z.re, shift).toDouble(), mpfr::ldexp(z.im, shift).toDouble()};
    };
    // Where the map shrinks much, the determinant's two products all but cancel, and doubles would lose it.
    constexpr Bits determinantBits = 192;
    const auto shortened = [&](const ExactComplex& z) {
        return ExactComplex{mpfr::ldexp(withBits(z.re, determinantBits), shift),
                            mpfr::ldexp(withBits(z.im, determinantBits), shift)};
    };
    const Mobius rough{scaled(map.a), scaled(map.b), scaled(map.c), scaled(map.d), map.flips};
    if (rough.determinant().modulus() > 1e-2 * (rough.a * rough.d).modulus())
        return rough.normalised();
    const Complex determinant = approximate(
        ExactMobius{shortened(map.a), shortened(map.b), shortened(map.c), shortened(map.d)}.determinant());
    const Complex factor = Complex{1} / determinant.squareRoot();
    return {rough.a * factor, rough.b * factor, rough.c * factor, rough.d * factor, map.flips};
}

ExactMobius exact(const Mobius& map, Bits bits) {
    return {exact(map.a, bits), exact(map.b, bits), exact(map.c, bits), exact(map.d, bits), map.flips};
}

ExactMobius crossRatioMap(const std::array<ExactComplex, 3>& points) {
    const auto& [zero, one, infinite] = points;
    return {one - infinite, -zero * (one - infinite), one - zero, -infinite * (one - zero)};
}

ExactMobius mapTaking(const std::array<ExactComplex, 3>& from, const std::array<ExactComplex, 3>& to) {
    return crossRatioMap(to).inverse() * crossRatioMap(from);
}

ExactMobius inversionIn(const ExactDisc& circle) {
    const auto& [centre, radius] = circle;
    const Bits bits = radius.get_prec();
    const ExactComplex power{radius * radius - centre.norm(), Real(0, bits)};
    return {centre, power, exact(Complex{1}, bits), -centre.conjugate(), true};
}

ExactMobius mobiusOf(const ExactAffine& similarity) {
    const Bits bits = similarity.e.get_prec();
    return {{withBits(similarity.a, bits), withBits(similarity.c, bits)},
            {similarity.e, similarity.f},
            exact(Complex{0}, bits),
            exact(Complex{1}, bits),
            similarity.determinant() < 0};
}

} // namespace gasket
