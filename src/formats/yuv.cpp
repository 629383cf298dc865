#include "formats/yuv.h"

namespace gasket {

std::vector<uint8_t> yuv420Of(std::span<const uint8_t> pixels, Size size) {
    constexpr glm::vec3 weights(0.2126F, 0.7152F, 0.0722F);
    const size_t width = size.width, height = size.height, across = (width + 1) / 2, down = (height + 1) / 2;
    const auto colourAt = [&](size_t x, size_t y) {
        const uint8_t* pixel =
            &pixels[4 * ((height - 1 - std::min(y, height - 1)) * width + std::min(x, width - 1))];
        return glm::vec3(pixel[0], pixel[1], pixel[2]) / 255.0F;
    };
    const auto level = [](float value) { return static_cast<uint8_t>(std::lround(value)); };

    std::vector<uint8_t> planes(size.area() + 2 * across * down);
    for (size_t y = 0; y < height; ++y)
        for (size_t x = 0; x < width; ++x)
            planes[y * width + x] = level(16 + 219 * glm::dot(weights, colourAt(x, y)));
    for (size_t y = 0; y < down; ++y)
        for (size_t x = 0; x < across; ++x) {
            const glm::vec3 mean = (colourAt(2 * x, 2 * y) + colourAt(2 * x + 1, 2 * y) +
                                    colourAt(2 * x, 2 * y + 1) + colourAt(2 * x + 1, 2 * y + 1)) /
                                   4.0F;
            const glm::vec3 chroma = 128.0F + 112.0F * (mean - glm::dot(weights, mean)) / (1.0F - weights);
            planes[size.area() + y * across + x] = level(chroma.b);
            planes[size.area() + (down + y) * across + x] = level(chroma.r);
        }
    return planes;
}

} // namespace gasket
