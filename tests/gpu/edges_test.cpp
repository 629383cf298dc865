#include "support/pictures.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// The fern's lowest stem, which lies on x = 0, a thousand times brighter than white.
Scene stemTurnedBy(int degrees, std::vector<std::string> settings = {}) {
    settings.insert(settings.end(), {"size=64x64", "view.center=0.0004,0.3", "view.span=0.1",
                                     fmt::format("view.turn={}", degrees), "look.colouring=ink",
                                     "look.ink=white", "look.background=black", "look.exposure=10"});
    return sceneOf("fern", settings);
}

/// How far the pixels on a stem's edges are from the share of their 16 samples that lie on a line one pixel
/// wide: in the mean, and at the most.
std::pair<double, double> errorsOf(const Image& image, const Scene& scene) {
    const Affine toPixels = approximate(viewOf(scene).toPixels());
    const Point start = toPixels(Point(0));
    const Point along = glm::normalize(toPixels(Point(0, 1)) - start);
    std::vector<double> errors;
    for (int y = 2; y < scene.size.height - 2; ++y)
        for (int x = 2; x < scene.size.width - 2; ++x) {
            double answer = 0;
            for (int i = 0; i < 16; ++i) {
                // No two share a row or a column, as in a GPU's own patterns.
                const Point sample = Point(x, y) + (Point(i, 5 * i % 16) + 0.5) / 16.0;
                answer += std::abs(cross(along, sample - start)) <= 0.5 ? 1 / 16.0 : 0;
            }
            if (const double drawn = image.at(Point(x, y)).g / 255.0; answer > 0 || drawn > 0)
                errors.push_back(std::abs(drawn - answer));
        }
    EXPECT_GT(errors.size(), 100);
    return {totalOf(errors, std::identity()) / static_cast<double>(errors.size()), std::ranges::max(errors)};
}

TEST(Edges, OfASlantedStemAreWithinATenthOfSixteenSamples) {
    for (const int degrees : {2, 7, 20, 33, 44, 61, 100}) {
        const Scene scene = stemTurnedBy(degrees);
        const auto [mean, most] = errorsOf(rendered(scene), scene);
        EXPECT_LT(mean, 0.1) << degrees;
        EXPECT_LT(most, 1 / 3.0) << degrees; // stair steps are wrong by nearly 1
    }
}

TEST(Edges, AreSmoothWherePointsAreCountedToo) {
    const Scene scene = stemTurnedBy(7, {"chaos.points=1e6"});
    EXPECT_LT(errorsOf(rendered(scene), scene).first, 0.1);
}

TEST(Edges, HaveNoSeamBetweenTiles) {
    const Scene scene = stemTurnedBy(83);
    const Image whole = rendered(scene);
    const Size upper{64, 32};
    renderer().render({scene}, {.size = scene.size, .tile = {Point(0, 32), Point(64, 64)}});
    const Image tile{upper, readPixels(upper)};
    EXPECT_GT(tile.brightness(), 1);
    for (int x = 0; x < upper.width; ++x)
        EXPECT_NEAR(tile.at(Point(x, 0)).g, whole.at(Point(x, 32)).g, 6) << x;
}

} // namespace
} // namespace gasket
