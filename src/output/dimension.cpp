#include "output/dimension.h"

#include <algorithm>

namespace gasket {

std::optional<double> boxCountingDimension(Scene scene, Renderer& renderer) {
    scene.view = {};
    scene.panes.clear();
    scene.chaos = {};
    scene.look = {.plain = true};
    size_t side = 2048;
    const Size size{static_cast<int>(side), static_cast<int>(side)};
    renderer.render({scene}, {.size = size, .samples = 12});
    const std::vector<uint8_t> pixels = readPixels(size);
    std::vector<uint8_t> boxes(size.area());
    for (size_t i = 0; i < boxes.size(); ++i)
        boxes[i] = pixels[4 * i];

    // From 2 pixels, clear of how single ones are drawn, to 32, well short of the figure's own size.
    constexpr int sizes = 5;
    double slope = 0;
    for (int level = 0; level < sizes; ++level) {
        std::vector<uint8_t> larger(boxes.size() / 4);
        for (size_t y = 0; y < side; ++y)
            for (size_t x = 0; x < side; ++x)
                larger[y / 2 * (side / 2) + x / 2] |= boxes[y * side + x];
        boxes = std::move(larger);
        side /= 2;
        const auto count = static_cast<double>(std::ranges::count(boxes, 255));
        if (count == 0)
            return std::nullopt;
        slope -= (level - (sizes - 1) / 2.0) * std::log2(count) * 12 / (sizes * (sizes * sizes - 1));
    }
    return slope;
}

} // namespace gasket
