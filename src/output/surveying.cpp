// Finds where a view has detail by rendering it, for aiming a dive into a figure that has no cover.

#include "output/recording.h"

#include "compose/keys.h"
#include "constructions/chaos/chaos.h"
#include "gpu/renderer.h"

namespace gasket {
namespace {

/// Pixels along the side of a block, whose mean colour has less noise than a pixel's.
constexpr int blockSide = 4;
/// In levels of 255. Neighbouring blocks that differ by less look like one colour.
constexpr float faintestEdge = 10;
/// A dive along a fainter edge would soon run out of points.
constexpr float shareOfSharpest = 0.5F;
/// Below this, two pictures of one view have more noise than detail.
constexpr float leastCorrelation = 0.5F;

/// How the colour changes across a block, and up it.
struct Slope {
    glm::vec3 across{0}, up{0};

    float dot(const Slope& other) const { return glm::dot(across, other.across) + glm::dot(up, other.up); }
};

/// The slope of each block, row by row.
std::vector<Slope> slopesOf(const std::vector<uint8_t>& pixels, Size size, Size blocks) {
    std::vector<glm::vec3> means(blocks.area(), glm::vec3(0));
    const auto indexOf = [&](int x, int y) { return static_cast<size_t>(y) * blocks.width + x; };
    for (int y = 0; y < blocks.height * blockSide; ++y)
        for (int x = 0; x < blocks.width * blockSide; ++x) {
            const uint8_t* pixel = &pixels[4 * (static_cast<size_t>(y) * size.width + x)];
            means[indexOf(x / blockSide, y / blockSide)] +=
                glm::vec3(pixel[0], pixel[1], pixel[2]) / float{blockSide * blockSide};
        }
    std::vector<Slope> slopes(blocks.area());
    for (int y = 1; y + 1 < blocks.height; ++y)
        for (int x = 1; x + 1 < blocks.width; ++x)
            slopes[indexOf(x, y)] = {means[indexOf(x + 1, y)] - means[indexOf(x - 1, y)],
                                     means[indexOf(x, y + 1)] - means[indexOf(x, y - 1)]};
    return slopes;
}

/// The middles of the blocks with the sharpest edges that both pictures have.
std::vector<Point> sharedEdgesOf(const std::vector<Slope>& first, const std::vector<Slope>& second,
                                 Size blocks) {
    std::vector<float> contrasts;
    float shared = 0;
    float total = 0;
    for (size_t i = 0; i < first.size(); ++i) {
        contrasts.push_back(std::sqrt(std::max(0.0F, first[i].dot(second[i]))));
        shared += first[i].dot(second[i]);
        total += (first[i].dot(first[i]) + second[i].dot(second[i])) / 2;
    }
    if (shared <= leastCorrelation * total)
        return {};
    const float least = std::max(faintestEdge, shareOfSharpest * std::ranges::max(contrasts));
    std::vector<Point> pixels;
    for (size_t i = 0; i < contrasts.size(); ++i)
        if (contrasts[i] >= least)
            pixels.push_back((Point(i % blocks.width, i / blocks.width) + 0.5) * double{blockSide});
    return pixels;
}

} // namespace

Survey surveyBy(const RendererSource& renderer) {
    return [renderer](const Scene& shown, const View& view) {
        // A few hundredths of a second, and hundreds of points in a view 100 times closer.
        constexpr int64_t points = 1 << 20;
        Scene scene = without(Trait::Slide | Trait::Output, withoutKeyframes(shown));
        scene.panes.clear();
        scene.view = framingOf(view.camera);
        scene.of<Chaos>().points = points;
        const Size blocks{view.size.width / blockSide, view.size.height / blockSide};
        // Noise has edges too, but other ones for each seed.
        const auto slopesWith = [&](int seed) {
            scene.seed = seed;
            renderer().render({scene}, {.size = view.size});
            return slopesOf(readPixels(view.size), view.size, blocks);
        };
        return sharedEdgesOf(slopesWith(1), slopesWith(2), blocks);
    };
}

} // namespace gasket
