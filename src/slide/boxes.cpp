#include "slide/boxes.h"

#include "base/text.h"

#include <fmt/format.h>

namespace gasket {
namespace {

std::vector<Tick> powersOf(int64_t base, double largestLog) {
    std::vector<Tick> ticks;
    for (int64_t power = 1; std::log2(power) <= largestLog; power *= base)
        ticks.push_back({std::log2(power), grouped(power)});
    return ticks;
}

} // namespace

std::string exactDimensionText(double dimension) {
    const std::string digits = fmt::format("{:.3f}", dimension);
    return "exact value " + (digits.ends_with(".000") ? digits.substr(0, 1) : digits);
}

std::optional<BoxCounting> boxDimension(const Scene& scene, const CountBoxes& count) {
    constexpr int fewestAcross = 4, mostAcross = 1024;
    BoxCounting result;
    for (int across = fewestAcross; across <= mostAcross; across *= 2) {
        const int touched = count(scene, across).count;
        if (touched == 0)
            return std::nullopt;
        result.logs.emplace_back(std::log2(across), std::log2(touched));
    }

    // By least squares.
    const auto fitted = std::span(result.logs).subspan(BoxCounting::firstFitted);
    Point mean(0), moments(0);
    for (const Point point : fitted)
        mean += point / static_cast<double>(fitted.size());
    for (const Point point : fitted)
        moments += (point.x - mean.x) * (point - mean);
    result.dimension = moments.y / moments.x;
    result.intercept = mean.y - result.dimension * mean.x;
    result.ticksAcross = powersOf(4, result.logs.back().x);
    result.ticksTouched = powersOf(10, result.logs.back().y);
    return result;
}

} // namespace gasket
