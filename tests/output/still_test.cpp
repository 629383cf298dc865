#include "output/still.h"
#include "support/commands.h"

#include <cstring>

namespace gasket {
namespace {

void writeInTiles(const Scene& scene, const Path& path, int largestTile = 4096) {
    ASSERT_TRUE(writeStill(
        scene, path, renderer, [](double) { return true; }, largestTile));
}

TEST(Still, InTilesEqualsOneDrawnWhole) {
    for (const char* name : {"removal", "arrowhead", "pascal", "counts"}) {
        const Scene scene = sceneOf(name, {"size=300x200", "caption=Across the seams"});
        writeInTiles(scene, "tiled.png", 128);
        EXPECT_LT(meanDifference(readPng("tiled.png"), rendered(scene)), 0.05) << name;
    }
}

TEST(Still, InTilesHasOneExposure) {
    const Scene scene = sceneOf("fern", {"look.background=black"});
    writeInTiles(scene, "tiled.png", 128);
    const Raster tiled = readPng("tiled.png").raster(), whole = rendered(scene).raster();
    EXPECT_NEAR(tiled.sum() / whole.sum(), 1, 0.01);
    EXPECT_LT(misplacedShare(tiled, whole, 16), 0.01);
}

TEST(Still, OfAFlameHasNoSeams) {
    // Whole, it is toned in several bands. Each tile is one.
    const Scene scene = sceneOf("ember", {"size=512x500", "chaos.points=1e6"});
    writeInTiles(scene, "tiled.png", 256);
    writeInTiles(scene, "whole.png");
    EXPECT_GT(readPng("whole.png").brightness(), 2);
    EXPECT_LT(meanDifference(readPng("tiled.png"), readPng("whole.png")), 0.05);
}

TEST(Still, ReachesTheLargestSide) {
    writeInTiles(sceneOf("removal", {"size=65535x8", "depth=0", "view.center=0.5,0.1", "view.span=1/6553"}),
                 "wide.png");
    const Image wide = readPng("wide.png");
    EXPECT_EQ(wide.size, (Size{65'535, 8}));
    EXPECT_NE(wide.at({32'000, 4}), wide.at({0, 4}));
    EXPECT_EQ(wide.at({65'534, 4}), wide.at({0, 4}));
}

TEST(Still, CanLeaveOutTheBackground) {
    writeInTiles(
        sceneOf("removal", {"depth=1", "look.transparent=true", "look.colouring=ink", "look.ink=#ff8000"}),
        "a.png");
    const Image image = readPng("a.png");
    EXPECT_EQ(image.at({128, 100}).a, 0);
    EXPECT_EQ(image.at({128, 170}), glm::ivec4(255, 128, 0, 255));
}

TEST(Still, AsPfmCountsThePointsFromTheBottomRowUp) {
    writeInTiles(
        sceneOf("sierpinski", {"size=2x2", "view.center=0.5,sqrt(3)/4", "view.span=1.2", "chaos.points=6e5"}),
        "a.pfm");
    const std::string bytes = bytesOf("a.pfm"), header = "Pf\n2 2\n-1.0\n";
    std::array<float, 4> values{};
    ASSERT_EQ(bytes.size(), header.size() + sizeof values);
    EXPECT_THAT(bytes, testing::StartsWith(header));
    std::memcpy(values.data(), &bytes[header.size()], sizeof values);
    EXPECT_THAT(values, testing::Pointwise(testing::FloatNear(3e3), {2e5F, 2e5F, 1e5F, 1e5F}));
}

TEST(Still, AsSvgLooksTheSameInAnotherRendererAtAnyDepth) {
    for (const char* name :
         {"sierpinski", "removal", "duplication", "outline", "arrowhead", "rule90", "pascal"}) {
        const Scene scene =
            sceneOf(name, {"view.center=5/14,sqrt(3)/14", "view.span=1e-100", "depth=336", "chaos.points=500",
                           "look.background=black", "pascal.numbers=false"});
        writeInTiles(scene, "a.svg");
        ASSERT_TRUE(succeeded(run({"rsvg-convert", "a.svg", "-o", "a.png"})));
        const Image own = rendered(scene);
        EXPECT_LT(meanDifference(readPng("a.png"), own), 0.15 * own.brightness()) << name;
    }
}

TEST(Still, AsSvgKeepsTextAsText) {
    const std::string words = "</text><script>a & \"b\"</script>";
    writeInTiles(sceneOf("removal", {"caption=" + words, "title=" + words}), "a.svg");
    for (const std::string element : {"text", "title"})
        EXPECT_EQ(run({"xmllint", "--xpath", "string(//*[local-name()='" + element + "'])", "a.svg"}).output,
                  words + "\n");
}

TEST(Still, AsSvgRefusesADenseGame) {
    EXPECT_TRUE(failedWith(runGasket("render -o a.svg"), 2, "--points"));
}

TEST(Still, WritesNothingWhenStopped) {
    EXPECT_FALSE(
        writeStill(sceneOf("sierpinski"), "a.png", renderer, [](double share) { return share == 0; }));
    EXPECT_THAT(filesIn("."), testing::IsEmpty());
}

TEST(Still, AsSvgDrawsNoStrokeTwice) {
    writeInTiles(sceneOf("plant", {"depth=4", "size=2000x2000"}), "a.svg");
    EXPECT_EQ(std::ranges::count(bytesOf("a.svg"), 'L'), 360 - 110);
}

TEST(Still, OpensWhenItsSceneHasBeenMovedBehindTheImage) {
    const Scene scene = sceneOf("koch");
    writeInTiles(scene, "a.png");
    std::string bytes = bytesOf("a.png");
    const size_t first = bytes.find("iTXt") - 4, length = bytes.find("IDAT") - 4 - first;
    const std::string chunk = bytes.substr(first, length);
    bytes.erase(first, length);
    EXPECT_EQ(opened("moved.png", bytes.insert(bytes.size() - 12, chunk)), scene);
}

} // namespace
} // namespace gasket
