#include "figures/curved/chart.h"

#include "base/error.h"
#include "figures/curved/words.h"

#include <algorithm>

namespace gasket {
namespace {

/// Stands for infinity, and can still be squared.
constexpr double farAway = 1e30;

/// Points of the limit set.
std::vector<Complex> fixedPointsOfShortWords(const std::vector<ExactMobius>& maps) {
    constexpr size_t enough = 400;
    std::vector<Complex> points;
    for (const MobiusWord& word : shortWordsIn(maps, enough).words) {
        const MobiusWord even =
            word.map.flips ? MobiusWord{word.letters + word.letters, word.map * word.map} : word;
        const Mobius& map = even.map;
        const bool isParabolic = (even.traceSquared - Complex{4}).modulus() < 1e-10;
        const auto [numerator, denominator] = attractingPoint(map, isParabolic);
        if (even.isElliptic() || numerator.norm() + denominator.norm() < 1e-16) // the second is the identity
            continue;
        points.push_back(denominator.norm() < 1e-24 * numerator.norm() ? Complex{farAway}
                                                                       : numerator / denominator);
    }
    return points;
}

bool hasThreePoints(const std::vector<Complex>& points) {
    std::vector<Complex> different;
    for (const Complex point : points) {
        const auto isSame = [&](Complex other) {
            return (point - other).modulus() < 1e-9 * (1 + point.modulus());
        };
        if (different.size() < 3 && std::ranges::none_of(different, isSame))
            different.push_back(point);
    }
    return different.size() == 3;
}

template <class Measure>
double quantile(const std::vector<Complex>& points, double share, const Measure& measure) {
    std::vector<double> values = mapped(points, measure);
    std::ranges::sort(values);
    return values[static_cast<size_t>(share * static_cast<double>(values.size() - 1))];
}

/// On the Riemann sphere, from a point to the nearest of the others.
double chordalGap(Complex point, const std::vector<Complex>& others) {
    double least = 1;
    for (const Complex other : others)
        least = std::min(least, (point - other).norm() / ((1 + point.norm()) * (1 + other.norm())));
    return std::sqrt(least);
}

double powerOfTwoNear(double x) {
    return std::exp2(std::round(std::log2(x)));
}

} // namespace

Chart chartFor(const std::vector<ExactMobius>& exactMaps) {
    std::vector<Complex> points = fixedPointsOfShortWords(exactMaps);
    if (!hasThreePoints(points))
        refuse("these maps draw everything to at most two points, so there is no figure; it takes more maps, "
               "or ones that differ more");
    std::vector<Complex> finite = points;
    std::erase(finite, Complex{farAway});
    const Complex median{quantile(finite, 0.5, [](Complex z) { return z.re; }),
                         quantile(finite, 0.5, [](Complex z) { return z.im; })};
    const auto distance = [&](Complex z) { return (z - median).modulus(); };
    const double reach = std::max(quantile(finite, 0.8, distance), 1e-6 * quantile(finite, 1, distance));
    const Box bulk = Box::around(pointOf(median), 1.5 * reach);

    const double scale = powerOfTwoNear(reach);
    const Complex centre = complexOf(glm::round(pointOf(median) / scale) * scale);
    const Mobius similarity{{scale}, centre};
    for (Complex& point : points)
        point = (point - centre) / scale;

    // The world's own infinity will do if the figure is within some five times its usual reach.
    constexpr double ampleGap = 0.2;
    double widest = chordalGap({farAway}, points);
    if (widest > ampleGap)
        return {similarity, bulk};
    Mobius inversion;
    for (int x = -12; x <= 12; ++x)
        for (int y = -12; y <= 12; ++y) {
            const Complex pole{x / 4.0, y / 4.0};
            const double gap = chordalGap(pole, points);
            if (gap > widest)
                inversion = {pole, {powerOfTwoNear(gap * (1 + pole.norm()))}, {1}, {0}};
            widest = std::max(widest, gap);
        }
    return {similarity * inversion, bulk};
}

} // namespace gasket
