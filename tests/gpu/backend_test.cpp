#include "check/checks.h"
#include "gpu/compute/compute_walkers.h"
#include "gpu/device/context.h"
#include "gpu/device/traffic.h"
#include "support/commands.h"
#include "support/devices.h"
#include "support/pictures.h"
#include "support/scenes.h"

#include <fmt/format.h>

namespace gasket {
namespace {

TEST(Devices, TheFastestIsTakenUnlessOneIsNamed) {
    const Words laptop{"llvmpipe (LLVM 15)", "Mesa Intel(R) UHD Graphics 630",
                       "NVIDIA GeForce RTX 3050/PCIe/SSE2"};
    EXPECT_EQ(chooseDevice(laptop, ""), 2);
    EXPECT_EQ(chooseDevice({laptop[0], laptop[1]}, ""), 1);
    EXPECT_EQ(chooseDevice(laptop, "intel"), 1);
    EXPECT_EQ(chooseDevice(laptop, "1"), 0);
    EXPECT_EQ(chooseDevice(laptop, "3050"), 2);
    EXPECT_THAT(refusalOf([&] { chooseDevice(laptop, "4"); }), HasSubstr("2: Mesa Intel"));
}

TEST(Devices, AreTunedByTheirKind) {
    EXPECT_FALSE(
        tuningFor("llvmpipe (LLVM 15.0.6, 256 bits)", "4.5 (Core Profile) Mesa 22.3.6").skipsBranches);
    EXPECT_TRUE(
        tuningFor("llvmpipe (LLVM 21.1.8, 512 bits)", "4.6 (Core Profile) Mesa 26.2.0").skipsBranches);
    EXPECT_FALSE(tuningFor("llvmpipe", "").hasSharedMemory);
    const Tuning intel = tuningFor("Mesa Intel(R) UHD Graphics 620", "4.6 (Core Profile) Mesa 22.3.6");
    EXPECT_TRUE(intel.skipsBranches && intel.hasSharedMemory);
    EXPECT_GT(tuningFor("AMD Radeon RX 6800", "").busyWalkers, intel.busyWalkers);
}

TEST(Drivers, SoftwareIsMentionedOnceAndComputeIsNotPretended) {
    const Words old{"LIBGL_ALWAYS_SOFTWARE=1", "MESA_GL_VERSION_OVERRIDE=3.3"};
    const Outcome outcome =
        runGasket("record removal --center 0,0 --size 32x32 --seconds 0.1 -o a.gif", {}, old);
    EXPECT_TRUE(failedWith(outcome, 0, "no GPU is in use"));
    EXPECT_EQ(linesOf(trimmed(outcome.errors)).size(), 1);
    EXPECT_TRUE(failedWith(runGasket("render --backend compute -o a.png", {}, old), 1, "needs OpenGL 4.3"));
    EXPECT_TRUE(failedWith(runGasket("render --backend metal -o a.png"), 2, "auto, compute, raster"));
    EXPECT_TRUE(failedWith(runGasket("render --gpu abacus -o a.png"), 2, "none of this machine's devices"));
}

TEST(Kernels, GiveTheSameCounts) {
    renderer();
    if (backendInUse() != Backend::Compute)
        GTEST_SKIP() << "there are no compute shaders";
    for (const Scene& scene : {sceneOf("fern", {"chaos.points=2e6"}), sceneOf("square", {"chaos.points=1e6"}),
                               sceneOf("sierpinski", {"chaos.points=1e6", "system.sides=12"})}) {
        const Measure measure = std::get<Measure>(pictureOf(scene).body);
        const auto countsBy = [&](ComputeWalkers::Kernel kernel) {
            Programs programs;
            ComputeWalkers walkers(programs, kernel);
            EXPECT_GT(walkers.trialRate(), 0);
            walkers.restart();
            Plot plot{scene.size.box()};
            plot.share(measure, 0);
            Target density("counts", GL_RGBA32F);
            density.reset(scene.size);
            walkers.advance(measure, plot, plot.points, density);
            std::vector<float> counts(4 * scene.size.area());
            glReadPixels(0, 0, scene.size.width, scene.size.height, GL_RGBA, GL_FLOAT, counts.data());
            return counts;
        };
        const std::vector<float> global = countsBy(ComputeWalkers::Kernel::Global);
        EXPECT_GT(std::ranges::max(global), 10);
        EXPECT_TRUE(countsBy(ComputeWalkers::Kernel::Shared) == global);
    }
}

TEST(Kernels, KeepTheirWalkersOnTheFigureWhileThePoolGrows) {
    renderer();
    if (backendInUse() != Backend::Compute)
        GTEST_SKIP() << "there are no compute shaders";
    // The figure is in a patch's right quarter. A walker that had lost its place would start from its left.
    constexpr int side = 64;
    const std::vector<Affine> maps{{0.5, 0, 0, 0.5, 0.5, 0.125}, {0.5, 0, 0, 0.5, 0.375, 0.375}};
    Measure measure{.game = {Rules<Plane>{maps}, {{{0, 0, 0.5}, {1, 0, 0.5}}}}, .walkers = 140'000};
    measure.game.warmUp = 40;
    measure.points = 50'000'000; // more than once round the pool
    measure.softness = 0;
    measure.patches.push_back({{side, 0, 0, side, 0, 0}, {Point(0), Point(side)}, 1});
    Programs programs;
    ComputeWalkers walkers(programs, ComputeWalkers::Kernel::Global);
    Target density("counts", GL_RGBA32F);
    density.reset({side, side});
    Plot plot{density.size().box()};
    plot.share(measure, 0);
    walkers.advance(measure, plot, 1'000'000, density);
    walkers.advance(measure, plot, plot.points, density);

    const auto litIn = [](int firstColumn, int columns) {
        std::vector<glm::vec4> sums(static_cast<size_t>(columns) * side);
        glReadPixels(firstColumn, 0, columns, side, GL_RGBA, GL_FLOAT, sums.data());
        return std::ranges::count_if(sums, [](glm::vec4 sum) { return sum.a > 0; });
    };
    constexpr int leftEdge = 3 * side / 4 - 1;
    EXPECT_GT(litIn(leftEdge, side - leftEdge), 30);
    EXPECT_EQ(litIn(0, leftEdge), 0);
}

TEST(Stamps, DrawWhatPlottingThePointsWould) {
    for (const char* name : {"sierpinski", "carpet", "fern", "square", "pentagon"}) {
        const Image stamped = rendered(sceneOf(name, {"look.markers=false"})),
                    plotted = rendered(sceneOf(name, {"look.markers=false", "chaos.points=8e6"}));
        EXPECT_LT(meanDifference(stamped, plotted), 2) << name;
        EXPECT_NEAR(stamped.brightness() / plotted.brightness(), 1, 0.04) << name;
    }
}

TEST(Stamps, DrawAFlattenedCopyAsPlottingItWouldAtAnySlant) {
    // The last map lays the triangle on a line, where most of it falls at one end.
    for (const char* flat : {"0.9,0,0,0", "0,0.5,0,-0.7", "-0.4,0.3,0.6,-0.45", "0.2,-0.7,0.1,-0.35"}) {
        const std::string maps = fmt::format(
            "system.maps=[[0.5,0,0,0.5,0,0,5],[0.5,0,0,0.5,0.5,0,1],[0.5,0,0,0.5,0,0.5,1],[{},1.2,1.2,2]]",
            flat);
        const Image stamped = rendered(sceneOf("fern", {maps, "look.exposure=-5"})),
                    plotted = rendered(sceneOf("fern", {maps, "look.exposure=-5", "chaos.points=8e6"}));
        // The two filters differ a little, which must show less than the noise of the fewest points that
        // walkers plot.
        const std::string fewest = fmt::format("chaos.points={}", limits::sparsePoints + 1);
        const auto plottedWith = [&](const char* seed) {
            return rendered(sceneOf("fern", {maps, "look.exposure=-5", fewest, seed}));
        };
        EXPECT_LT(meanDifference(stamped, plotted),
                  meanDifference(plottedWith("seed=1"), plottedWith("seed=2")))
            << flat;
    }
}

/// All of the points fall in its middle pixel.
void expectCountInOnePixel(const Device& device, double points) {
    Pretence pretence(device);
    const Scene scene = sceneOf("fern", {"system.maps=[[0.5,0,0,0.5,0,0,1]]", "view.center=0,0",
                                         "view.span=1", "size=9x9", fmt::format("chaos.points={}", points)});
    const Raster counts = measured(scene, pretence.renderer());
    EXPECT_NEAR(counts.at(4, 4) / points, 1, 1e-5);
    EXPECT_EQ(litPixels(counts), 1);
    EXPECT_GT(Image({scene.size, readPixels(pretence.renderer().toneMap().size())}).raster().at(4, 4), 200);
}

TEST(Devices, CountPastWhatACounterHolds) {
    Device narrow = realDevice();
    narrow.counterBits = 16;
    expectCountInOnePixel(narrow, 0x1p18 + 1000);
}

TEST(DevicesSweep, CountPastWhatBlendingAddsToAFloat) {
    expectCountInOnePixel(macDevice(), 0x1p24 + 0x1p18);
}

TEST(Devices, ThatCannotBlendFloatsStillCountEveryPoint) {
    Pretence phone(phoneDevice());
    for (const Check& check : exactChecks())
        if (check.name == "Number of points" || check.name == "Stamped triangle at 1e-1000") {
            EXPECT_LE(check.measure(phone.renderer()), check.limit) << check.name;
        }
}

TEST(DevicesSweep, ThatCannotBlendFloatsPassTheSelfTest) {
    Pretence phone(phoneDevice());
    for (const Check& check : exactChecks())
        EXPECT_LE(check.measure(phone.renderer()), check.limit) << check.name;
}

TEST(Devices, WithTilesSwitchTargetsFewerThanTwentyTimesToAMillionPointsOfAFlame) {
    constexpr int millions = 2;
    // Where only half floats are blended, a batch is as large as the picture allows.
    for (const auto& [device, size] :
         {std::pair(macDevice(), "size=200x200"), std::pair(phoneDevice(), "size=780x1200")}) {
        Pretence pretence(device);
        const Scene scene = sceneOf("ember", {size, fmt::format("chaos.points={}e6", millions)});
        const Traffic traffic = trafficOf([&] { pretence.renderer().render({scene}, {scene.size}); });
        EXPECT_THAT(traffic.switches, AllOf(testing::Gt(0), testing::Lt(20 * millions))) << size;
        EXPECT_GT(Image({scene.size, readPixels(scene.size)}).brightness(), 5);
    }
}

TEST(Devices, WithTilesToneAPictureInOneBand) {
    const auto switchesFor = [](const Device& device, const char* name, const char* size) {
        Pretence pretence(device);
        const Scene scene =
            sceneOf(name, {size, name == std::string("ember") ? "chaos.points=1e4" : "seed=1"});
        pretence.rendered(scene);
        return trafficOf([&] { pretence.rendered(scene); }).switches;
    };
    for (const char* name : {"sierpinski", "ember"}) {
        const int small = switchesFor(macDevice(), name, "size=160x90");
        EXPECT_LE(switchesFor(macDevice(), name, "size=1280x720"), small) << name;
        EXPECT_GT(switchesFor(deviceNamed("llvmpipe"), name, "size=1280x720"), small) << name;
    }
}

TEST(Traffic, CountsSwitchesUploadsAndReadbacks) {
    renderer();
    Target first("one", GL_RGBA8), second("another", GL_RGBA8);
    first.resize({2, 2});
    second.resize({2, 2});
    const Traffic traffic = trafficOf([&] {
        for (const Target* target : {&first, &first, &second})
            target->bind();
        const std::array<glm::vec4, 6> texels{};
        makeTable("a table", 3, texels);
        upload(Buffer("a buffer"), std::span<const glm::vec4>(texels).first(1));
        readPixels({2, 2});
    });
    EXPECT_EQ(traffic.switches, 2);
    EXPECT_EQ(traffic.uploadedBytes, 7 * sizeof(glm::vec4));
    EXPECT_EQ(traffic.readbacks, 1);
}

} // namespace
} // namespace gasket
