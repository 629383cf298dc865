#include "output/dimension.h"

#include "compose/keys.h"

namespace gasket {

std::optional<BoxCounting> countBoxes(Scene scene, Renderer& renderer) {
    constexpr int side = 2048;
    scene = without(Trait::Camera | Trait::Sampling, std::move(scene));
    scene.panes.clear();
    scene.look = {.plain = true};
    const Box bound = renderer.figures().figureFor(scene).bound(scene);
    const double span = std::max({bound.size().x, bound.size().y, 1e-9});
    BoxCounting result{.square = {bound.low, bound.low + span}};
    scene.view = framingOf({exact(result.square.centre(), 64), span});
    renderer.render({scene}, {.size = {side, side}, .samples = 12});
    const std::vector<uint8_t> pixels = readPixels({side, side});

    // The smallest are 2 pixels across, clear of how single ones are drawn.
    for (int across = side / 2; across >= 4; across /= 2) {
        BoxCount boxes{across, std::vector<bool>(static_cast<size_t>(across) * across)};
        const size_t finer = 2 * static_cast<size_t>(across);
        for (size_t y = 0; y < finer; ++y)
            for (size_t x = 0; x < finer; ++x)
                if (result.counts.empty() ? pixels[4 * (y * finer + x)] != 0
                                          : result.counts.back().touched[y * finer + x])
                    boxes.touched[y / 2 * across + x / 2] = true;
        boxes.count = static_cast<int>(std::count(boxes.touched.begin(), boxes.touched.end(), true));
        if (boxes.count == 0)
            return std::nullopt;
        result.counts.push_back(std::move(boxes));
    }
    std::ranges::reverse(result.counts);

    const auto fitted = std::span(result.counts).subspan(BoxCounting::firstFitted);
    const auto pointOf = [](const BoxCount& boxes) {
        return Point(std::log2(boxes.across), std::log2(boxes.count));
    };
    Point mean(0), moments(0);
    for (const BoxCount& boxes : fitted)
        mean += pointOf(boxes) / static_cast<double>(fitted.size());
    for (const BoxCount& boxes : fitted)
        moments += (pointOf(boxes).x - mean.x) * (pointOf(boxes) - mean);
    result.dimension = moments.y / moments.x;
    result.intercept = mean.y - result.dimension * mean.x;
    return result;
}

} // namespace gasket
