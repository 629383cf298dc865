#include "gpu/device/traffic.h"
#include "support/devices.h"

namespace gasket {
namespace {

using Settings = std::vector<std::string>;

Image drawnOn(const Device& pretended, const Scene& scene) {
    return Pretence(pretended).rendered(scene);
}

/// The mean of each block of 4x4 pixels, in which the two ways of drawing differ less than in single pixels.
Image blurred(const Image& image) {
    constexpr int block = 4;
    const Size size{image.size.width / block, image.size.height / block};
    Image small{size, {}};
    for (int y = 0; y < size.height; ++y)
        for (int x = 0; x < size.width; ++x) {
            glm::ivec4 sum(0);
            for (int i = 0; i < block * block; ++i)
                sum += image.at(glm::ivec2(block * x + i % block, block * y + i / block));
            const glm::u8vec4 mean = sum / (block * block);
            small.bytes.insert(small.bytes.end(), {mean.r, mean.g, mean.b, mean.a});
        }
    return small;
}

/// The GPU and the processor share no code below the pieces, so each tests the other.
void expectAlike(const char* name, Settings settings, double mostDifference) {
    SCOPED_TRACE(name + testing::PrintToString(settings));
    settings.insert(settings.end(), {"size=128x96", "look.background=black"});
    const Scene scene = sceneOf(name, settings);
    const Image byProcessor = blurred(drawnOn(deviceNamed("llvmpipe"), scene));
    EXPECT_GT(byProcessor.brightness(), 1);
    for (const Device& gpu : {deviceNamed("NVIDIA"), phoneDevice()})
        EXPECT_LT(meanDifference(blurred(drawnOn(gpu, scene)), byProcessor),
                  mostDifference * byProcessor.brightness());
}

TEST(Rays, MeetTheShapesThatTheRasteriserDraws) {
    constexpr double rounding = 0.02;
    expectAlike("menger", {"mode=removal"}, rounding);
    expectAlike("octahedron", {"mode=duplication", "depth=2"}, rounding);
    expectAlike("tetrahedron", {"mode=outline", "depth=3"}, rounding);
    expectAlike("fern3d", {"mode=removal", "depth=6"}, rounding);
    expectAlike("tetrahedron", {"chaos.points=300"}, rounding);
    expectAlike("bush", {}, 2 * rounding);
    expectAlike("hilbert3d", {"view.zoom=3"}, rounding);
}

TEST(Rays, MeetTheLimitThatTheRasteriserDraws) {
    // A voxel fills any sample that it touches, so the rasteriser's figure is a little the fatter.
    constexpr double fatness = 0.2;
    expectAlike("menger", {}, fatness / 2);
    expectAlike("tetrahedron", {"view.orbit=200,-50"}, fatness);
    expectAlike("fern3d", {}, fatness);
    expectAlike("octahedron", {"system.restriction=not-same"}, fatness);
    // Sheared, turned and mirrored, with one copy squashed flat.
    expectAlike(
        "fern3d",
        {"system.maps=[[0.6,0.2,0,0,0.5,0.1,0.1,0,0.3,0,0,0,1],[-0.4,0,0.2,0,0.5,0,0.3,0,0.4,1,0,0,1],"
         "[0.5,0,0,0,0,0,0,0.2,0.5,0,1,0,1],[0.3,0.3,0,-0.3,0.3,0,0,0,0.6,0,0,1,1]]"},
        fatness);
}

TEST(Rays, LeaveToTheRasteriserWhatTheyCannotDraw) {
    const Scene pile = sceneOf("tetrahedron", {"size=64x48", "system.jump=0.25"});
    const Image image = drawnOn(deviceNamed("NVIDIA"), pile);
    EXPECT_GT(litPixels(image.raster()), 100);
    EXPECT_LT(meanDifference(image, drawnOn(deviceNamed("llvmpipe"), pile)), 0.1);
}

TEST(Rays, KnowAViewWithNothingInIt) {
    Pretence gpu(deviceNamed("NVIDIA"));
    for (const bool isInHole : {true, false}) {
        // The middle of the sponge is a hole a third across.
        gpu.rendered(sceneOf("menger", {"size=64x48", "view.center=0.5,0.5,0.5", "view.orbit=0,0",
                                        isInHole ? "view.span=0.1" : "view.span=0.5"}));
        EXPECT_EQ(gpu.renderer().hasLostFigure(0), isInHole);
    }
}

TEST(Clouds, HoldTheSplatsThatTheProcessorAdds) {
    // Their splats are of slightly other sizes.
    constexpr double grain = 0.04;
    for (const char* name : {"apollonian", "spirals", "mirrors", "schottky"})
        expectAlike(name, {}, grain);
    expectAlike("apollonian", {"view.center=0,0", "view.span=1e-1000", "view.turn=20"}, grain);
    expectAlike("quasifuchsian", {"look.point_size=4"}, grain);
    expectAlike("spirals", {"chaos.points=4e5"}, 2 * grain);
}

TEST(Clouds, DoNotDependOnThePicturesBefore) {
    const Scene scene = sceneOf("spirals", {"size=96x64"});
    const Image fresh = drawnOn(deviceNamed("NVIDIA"), scene);
    Pretence gpu(deviceNamed("NVIDIA"));
    gpu.rendered(sceneOf("spirals", {"size=96x64", "view.zoom=1.7"}));
    EXPECT_EQ(gpu.rendered(scene), fresh);
}

TEST(Devices, WithAGpuAreSentPiecesAndNotPixels) {
    constexpr Size size{480, 270};
    for (const char* name : {"menger", "bush", "apollonian"}) {
        Pretence gpu(deviceNamed("NVIDIA"));
        const auto frameAt = [&](const char* zoom) {
            gpu.renderer().start({.scene = sceneOf(name, {zoom}), .moving = 1},
                                 {.size = size, .samples = filmSamples, .purpose = {.interactive = true}});
            gpu.renderer().advance(int64_t{1} << 40);
            gpu.renderer().toneMap();
            EXPECT_FALSE(gpu.renderer().hasLostFigure(0));
        };
        frameAt("view.zoom=1");
        const Traffic traffic = trafficOf([&] { frameAt("view.zoom=1.02"); });
        EXPECT_EQ(gpu.renderer().progress(), 1) << name;
        // The processor's own picture takes 16 bytes or more for each pixel.
        EXPECT_LT(traffic.uploadedBytes, 4 * size.area()) << name;
        EXPECT_EQ(traffic.readbacks, 0) << name;
    }
}

} // namespace
} // namespace gasket
