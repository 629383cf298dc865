#include "image/subject.h"

#include "base/recent_results.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace gasket {
namespace {

/// Fine enough for a fern's leaflets, and coarse enough to compare with its copies at every frame.
constexpr int subjectSide = 400;

glm::vec3 medianOfBorder(const Bitmap& picture) {
    const auto [width, height] = picture.size;
    std::vector<glm::u8vec4> border;
    for (int y = 0; y < height; ++y)
        for (int x = 0; x < width; ++x)
            if (x == 0 || y == 0 || x == width - 1 || y == height - 1)
                border.push_back(picture.at(x, y));
    glm::vec3 median(0);
    const auto middle = border.begin() + std::ssize(border) / 2;
    for (int channel = 0; channel < 3; ++channel) {
        std::ranges::nth_element(border, middle, {}, [&](glm::u8vec4 pixel) { return pixel[channel]; });
        median[channel] = (*middle)[channel];
    }
    return median;
}

/// Otsu's method: the level that parts the values into two groups which differ most.
int thresholdOf(const std::vector<uint8_t>& values) {
    std::array<double, 256> counts{};
    for (const uint8_t value : values)
        ++counts[value];
    const auto all = static_cast<double>(values.size());
    const double total = std::accumulate(values.begin(), values.end(), 0.0);
    double below = 0;
    double sumBelow = 0;
    double widest = 0;
    int threshold = 0;
    for (int level = 0; level < 255; ++level) {
        below += counts[level];
        sumBelow += level * counts[level];
        const double spread =
            std::pow(sumBelow * all - total * below, 2) / std::max(1.0, below * (all - below));
        if (spread > widest)
            threshold = level;
        widest = std::max(widest, spread);
    }
    return threshold;
}

Bitmap silhouetteOf(Bitmap small) {
    const bool isCutOut = std::ranges::any_of(small.pixels, [](glm::u8vec4 pixel) { return pixel.a < 128; });
    const glm::vec3 ground = medianOfBorder(small);
    const std::vector<uint8_t> contrasts = mapped(small.pixels, [&](glm::u8vec4 pixel) {
        return isCutOut ? pixel.a
                        : static_cast<uint8_t>(glm::distance(glm::vec3(pixel), ground) / std::sqrt(3.0F));
    });
    // Thin parts, such as stems, are fainter than the rest, so the threshold leans towards the ground.
    const int threshold = 2 * thresholdOf(contrasts) / 3;
    small.pixels =
        mapped(contrasts, [&](uint8_t contrast) { return glm::u8vec4(contrast > threshold ? 255 : 0); });
    return small;
}

} // namespace

std::shared_ptr<const Bitmap> subjectOf(const std::shared_ptr<const Bitmap>& picture) {
    static RecentResults<BitmapKey, Bitmap> kept(4);
    return kept.get({picture}, [&] { return silhouetteOf(reduced(*picture, subjectSide)); });
}

Bitmap cutOut(const std::shared_ptr<const Bitmap>& picture) {
    constexpr int longest = 2048;
    Bitmap result = reduced(*picture, longest);
    const Bitmap mask = silhouetteOf(result);
    for (size_t i = 0; i < result.pixels.size(); ++i)
        result.pixels[i] &= mask.pixels[i];
    return result;
}

} // namespace gasket
