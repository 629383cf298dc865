#include "gpu/device/readback.h"
#include "support/commands.h"
#include "support/pictures.h"

namespace gasket {
namespace {

std::vector<uint8_t> bytesOf(const VideoTarget& video) {
    Readback readback;
    readback.begin(video);
    return readback.collect();
}

/// The pixels are RGBA, from the bottom row up.
std::vector<uint8_t> converted(const std::vector<uint8_t>& pixels, Size size) {
    renderer(); // for its context
    Target picture("a picture", GL_RGBA8);
    picture.load(size, pixels.data());
    Programs programs;
    VideoTarget video;
    video.convert(picture, programs);
    return bytesOf(video);
}

std::vector<uint8_t> drawnAsVideo(const Scene& scene) {
    renderer().complete({scene}, {.size = scene.size, .samples = filmSamples}, nullptr);
    VideoTarget video;
    renderer().showAsVideo(video);
    return bytesOf(video);
}

std::vector<uint8_t> convertedToVideo(const Scene& scene) {
    renderer().render({scene}, {.size = scene.size, .samples = filmSamples});
    return converted(readPixels(scene.size), scene.size);
}

/// In levels: the worst of the lumas, and of the chromas.
std::pair<int, int> worstDifferences(const Scene& scene) {
    const std::vector<uint8_t> expected = convertedToVideo(scene);
    const std::vector<uint8_t> drawn = drawnAsVideo(scene);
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
    for (const Scene& scene :
         {sceneOf("sierpinski", {"size=1204x914", "look.markers=false"}),
          sceneOf("sierpinski", {"size=302x151"}), sceneOf("tetrahedron", {"size=200x150"}),
          sceneOf("fern", {"size=320x182", "look.gamma=1.6"}),
          sceneOf("fern", {"size=320x182", "look.colouring=ink", "look.exposure=3"}),
          sceneOf("carpet",
                  {"size=200x150", "look.colouring=density", "look.theme=light", "look.markers=false"}),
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

TEST(Video, WithSmoothEdgesIsDrawnByEitherBackEndOfOneDriver) {
    for (const std::string backend : {"auto", "raster"})
        ASSERT_TRUE(succeeded(runGasket("record fern --size 160x96 --seconds 3/30 --backend " + backend,
                                        {"-o", backend + ".mp4"})));
    const Image usual = framesOf("auto.mp4").at(1);
    EXPECT_LT(meanDifference(usual, framesOf("raster.mp4").at(1)), 0.1 * usual.brightness());
}

TEST(Video, OfAMovingFernIsNearlyItsExactPicture) {
    const Scene fern = sceneOf("fern", {"size=640x360", "view.zoom=3"});
    const auto frameOf = [&](bool allowsNoise) {
        renderer().render({.scene = fern, .moving = 1},
                          {.size = fern.size, .purpose = {.allowsNoise = allowsNoise}});
        EXPECT_EQ(std::get<Measure>(renderer().layout().panes[0].picture.body).allowsCoarseBlur, allowsNoise);
        const std::vector<uint8_t> pixels = readPixels(fern.size);
        return flipped(fern.size, std::string(pixels.begin(), pixels.end()));
    };
    const Image exact = frameOf(false);
    const Image rough = frameOf(true);
    EXPECT_NEAR(rough.brightness() / exact.brightness(), 1, 0.02);
    EXPECT_LT(meanDifference(rough, exact), 0.06 * exact.brightness());
}

TEST(Video, OfAFigureWhosePiecesAreAlikeKeepsTheirExactBlur) {
    for (const Scene& scene :
         {sceneOf("sierpinski"),
          sceneOf("sierpinski", {"system.maps=[[0.85,0,0,0.55,0,0,1],[0.85,0,0,0.55,0.15,0.45,1]]"})}) {
        renderer().start({.scene = scene, .moving = 1},
                         {.size = scene.size, .purpose = {.allowsNoise = true}});
        EXPECT_FALSE(std::get<Measure>(renderer().layout().panes[0].picture.body).allowsCoarseBlur);
    }
}

TEST(Video, HasTheLevelsOfBt709) {
    // A red row under a white one.
    const std::vector<uint8_t> pixels{255, 0, 0, 255, 255, 0, 0, 255, 255, 255, 255, 255, 255, 255, 255, 255};
    EXPECT_THAT(converted(pixels, {2, 2}), testing::ElementsAre(235, 235, 63, 63, 115, 184));
}

TEST(Video, GivesAnOddRowAndColumnBlocksOfTheirOwn) {
    // Black, but for a blue pixel at the bottom right.
    std::vector<uint8_t> pixels(size_t{4} * 3 * 3);
    pixels[4 * 2 + 2] = 255;
    EXPECT_THAT(converted(pixels, {3, 3}), testing::ElementsAre(16, 16, 16, 16, 16, 16, 16, 16, 32, 128, 128,
                                                                128, 128, 128, 128, 240, 118));
}

} // namespace
} // namespace gasket
