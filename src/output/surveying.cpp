#include "output/surveying.h"

#include "compose/keys.h"
#include "constructions/chaos/chaos.h"
#include "gpu/renderer.h"

namespace gasket {
namespace {

/// Pixels along the side of a block. Its mean colour is clear of the noise of single points.
constexpr int blockSide = 4;
/// In levels of 255. Neighbouring blocks that differ by less look like one colour.
constexpr float faintestEdge = 10;

/// For each block, row by row, how much the blocks on either side of it differ.
std::vector<float> contrastsOf(const std::vector<uint8_t>& pixels, Size size, Size blocks) {
    std::vector<glm::vec3> means(blocks.area());
    const auto indexOf = [&](int x, int y) { return static_cast<size_t>(y) * blocks.width + x; };
    for (int y = 0; y < blocks.height * blockSide; ++y)
        for (int x = 0; x < blocks.width * blockSide; ++x) {
            const uint8_t* pixel = &pixels[4 * (static_cast<size_t>(y) * size.width + x)];
            means[indexOf(x / blockSide, y / blockSide)] +=
                glm::vec3(pixel[0], pixel[1], pixel[2]) / float{blockSide * blockSide};
        }
    std::vector<float> contrasts(blocks.area());
    for (int y = 1; y + 1 < blocks.height; ++y)
        for (int x = 1; x + 1 < blocks.width; ++x) {
            const glm::vec3 across = means[indexOf(x + 1, y)] - means[indexOf(x - 1, y)];
            const glm::vec3 up = means[indexOf(x, y + 1)] - means[indexOf(x, y - 1)];
            contrasts[indexOf(x, y)] = std::hypot(glm::length(across), glm::length(up));
        }
    return contrasts;
}

} // namespace

Survey surveyBy(const RendererSource& renderer) {
    return [renderer](const Scene& shown, const View& view) {
        constexpr int64_t points =
            1 << 20; // a few hundredths of a second, and hundreds in a view 100 times closer
        constexpr float shareOfSharpest = 0.5F; // a dive along a faint edge would soon run out of points
        Scene scene = without(Trait::Slide | Trait::Output, withoutKeyframes(shown));
        scene.panes.clear();
        scene.view = framingOf(view.camera);
        scene.of<Chaos>().points = points;
        renderer().render({scene}, {.size = view.size});

        const Size blocks{view.size.width / blockSide, view.size.height / blockSide};
        const std::vector<float> contrasts = contrastsOf(readPixels(view.size), view.size, blocks);
        const float least = std::max(faintestEdge, shareOfSharpest * std::ranges::max(contrasts));
        std::vector<Point> pixels;
        for (size_t i = 0; i < contrasts.size(); ++i)
            if (contrasts[i] >= least)
                pixels.push_back((Point(i % blocks.width, i / blocks.width) + 0.5) * double{blockSide});
        return pixels;
    };
}

} // namespace gasket
