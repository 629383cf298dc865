#include "figures/curved/run.h"

#include <complex>

namespace gasket {

ExactMobius Run::chartOf(const ExactMobius& word) const {
    const auto [numerator, denominator] = attractingPoint(word, isParabolic);
    // First the fixed point goes to infinity, and the anchor to 0. Nothing is divided, so short numbers stay
    // short.
    const Bits bits = word.a.re.get_prec();
    const ExactComplex start = exact(anchor, bits);
    const ExactMobius unscaled{exact(Complex{1}, bits), -start, denominator, -numerator};
    const ExactMobius next = unscaled * word;
    const ExactComplex above = next.a * start + next.b;
    const ExactComplex below = next.c * start + next.d;
    return unscaled.inverse() * ExactMobius{above, exact(Complex{0}, bits), exact(Complex{0}, bits), below};
}

std::vector<ExactLevelled> Run::maps(const ExactMobius& word) const {
    const Bits bits = word.a.re.get_prec();
    const ExactComplex zero = exact(Complex{0}, bits);
    const ExactComplex one = exact(Complex{1}, bits);
    const ExactMobius toChart = chartOf(word);
    const ExactMobius step = toChart.inverse() * word * toChart;

    std::vector<ExactLevelled> all{{toChart * ExactMobius{zero, one, one, zero}}};
    ExactComplex power = isParabolic ? one : step.a / step.d; // lambda^(2^level)
    for (int level = 0; level <= (isParabolic ? 1 : levels); ++level) {
        const ExactMobius strip = level == 0 ? toChart.inverse() : exact(Mobius(), bits);
        const ExactMobius halving{one, zero, zero, one + power};
        const ExactMobius shift{power, one, zero, one};
        const bool isLast = !isParabolic && level == levels;
        all.push_back({halving * strip, -1});
        all.push_back({halving * shift * strip, -1});
        all.push_back({ExactMobius{zero, one, power, one} * strip, 0});
        all.push_back(isLast ? ExactLevelled{{one, zero, one, power}, 0} : ExactLevelled{halving, 1});
        power = power * power;
    }
    return all;
}

double translationLength(const Complex& traceSquaredLessFour) {
    const Complex root = traceSquaredLessFour.squareRoot();
    return 2 * std::abs(std::asinh(std::complex<double>(root.re, root.im) / 2.0));
}

} // namespace gasket
