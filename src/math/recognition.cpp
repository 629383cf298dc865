#include "math/recognition.h"

#include "math/camera.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// Doubles and their printers hold any whole number up to this.
constexpr int64_t largestTerm = 1'000'000'000'000'000;
constexpr long mostPlaces = 12 - limits::smallestSpanExponent;

std::optional<std::string> fractionText(const Real& value) {
    const Fraction fraction = nearestFraction(value, largestTerm);
    const Bits bits = recognitionBits();
    const Real error =
        value - realOf(integerOf(fraction.numerator), bits) / realOf(integerOf(fraction.denominator), bits);
    if (log2Of(error) > -static_cast<double>(mostPlaces) * std::log2(10.0))
        return std::nullopt;
    return fraction.denominator == 1 ? std::to_string(fraction.numerator)
                                     : fmt::format("{}/{}", fraction.numerator, fraction.denominator);
}

} // namespace

Bits recognitionBits() {
    return static_cast<Bits>(mostPlaces * std::log2(10.0)) + 256;
}

Number numberFor(const Real& value) {
    const std::string sign = value < 0 ? "-" : "";
    if (const std::optional<std::string> fraction = fractionText(mpfr::abs(value)))
        return Number(*fraction == "0" ? "0" : sign + *fraction);
    if (const std::optional<std::string> square = fractionText(value * value))
        return Number(fmt::format("{}sqrt({})", sign, *square));
    return Number(decimalText(value, mostPlaces));
}

Number simpleNumberFor(double value, int digits) {
    // Few enough fractions that a number which is none of them is seldom this near to one.
    constexpr int64_t largestDenominator = 5000;
    constexpr double rounding = 1e-13;
    Number decimal = rounded(std::abs(value) < rounding ? 0 : value, digits);
    if (std::abs(decimal.value() - value) < rounding)
        return decimal;
    for (const bool isRoot : {false, true}) {
        const double sought = isRoot ? value * value : std::abs(value);
        const Fraction near = nearestFraction(sought, largestDenominator);
        const std::string text = near.denominator == 1
                                     ? std::to_string(near.numerator)
                                     : fmt::format("{}/{}", near.numerator, near.denominator);
        if (near.numerator != 0 && std::abs(Number(text).value() - sought) < rounding)
            return Number((value < 0 ? "-" : "") + (isRoot ? "sqrt(" + text + ")" : text));
    }
    return decimal;
}

} // namespace gasket
