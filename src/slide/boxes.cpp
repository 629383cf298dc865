#include "slide/boxes.h"

namespace gasket {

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
    return result;
}

} // namespace gasket
