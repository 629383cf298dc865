#include "formats/yuv.h"
#include "gpu/device/readback.h"
#include "support/pictures.h"

namespace gasket {
namespace {

/// None if the renderer leaves the frame to be made from RGBA.
std::optional<std::vector<uint8_t>> drawnAsVideo(const Shot& shot) {
    renderer().complete(shot, {.size = shot.scene.size, .samples = filmSamples}, nullptr);
    VideoTarget video;
    if (!renderer().showAsVideo(video))
        return std::nullopt;
    Readback readback;
    readback.begin(video);
    return readback.collect();
}

std::vector<uint8_t> convertedToVideo(const Scene& scene) {
    renderer().render({scene}, {.size = scene.size, .samples = filmSamples});
    std::vector<uint8_t> planes;
    toNv12(readPixels(scene.size), scene.size, planes);
    return planes;
}

/// In levels: the worst of the lumas, and of the chromas.
std::pair<int, int> worstDifferences(const Scene& scene) {
    const std::vector<uint8_t> expected = convertedToVideo(scene);
    const std::vector<uint8_t> drawn = drawnAsVideo({scene}).value_or(std::vector<uint8_t>(expected.size()));
    const auto [darkest, lightest] = std::ranges::minmax(std::span(drawn).first(scene.size.area()));
    EXPECT_GT(lightest - darkest, 64);
    std::pair worst{0, 0};
    for (size_t i = 0; i < expected.size(); ++i) {
        int& ofPlane = i < scene.size.area() ? worst.first : worst.second;
        ofPlane = std::max(ofPlane, std::abs(drawn.at(i) - expected[i]));
    }
    return worst;
}

TEST(Video, HasThePixelsOfThePictureWithinRounding) {
    // The first is drawn in bands, of which the last overlaps the one before.
    for (const Scene& scene : {sceneOf("sierpinski", {"size=1204x914", "look.markers=false"}),
                               sceneOf("fern", {"size=320x182", "look.gamma=1.6"}),
                               sceneOf("carpet", {"size=200x150", "look.colouring=density",
                                                  "look.theme=light", "look.markers=false"}),
                               sceneOf("sierpinski", {"size=200x150", "mode=removal"}),
                               sceneOf("dragon", {"size=200x150", "look.plain=true"})})
        EXPECT_THAT(worstDifferences(scene), testing::Pair(testing::Le(1), testing::Le(1)))
            << scene.size.width;
}

TEST(Video, HasTheMarksAndWordsThatLieOverThePicture) {
    // Four pixels share one chroma, so an edge that crosses them is exact only over one hue, or over greys.
    const Scene scene =
        sceneOf("carpet", {"size=640x360", R"(marks=[{kind="ring",at=[0,0]}])", "headline=Holes in holes",
                           "look.colouring=ink", "look.ink=#ffffff", "look.background=#000000"});
    // Each of the two blends rounds once more.
    EXPECT_THAT(worstDifferences(scene), testing::Pair(testing::Le(2), testing::Le(2)));
}

TEST(Video, IsLeftToRgbaWhereThatWouldLoseSomething) {
    const Scene bare = sceneOf("sierpinski", {"size=200x150"});
    EXPECT_TRUE(drawnAsVideo({bare}));
    EXPECT_FALSE(drawnAsVideo({.scene = bare, .next = sceneOf("carpet", {"size=200x150"}), .mix = 0.5}));
    EXPECT_FALSE(drawnAsVideo({sceneOf("sierpinski", {"size=202x150"})}));
    EXPECT_FALSE(drawnAsVideo({sceneOf("tetrahedron", {"size=200x150"})}));
}

} // namespace
} // namespace gasket
