#include "base/error.h"
#include "figures/ifs/attractor.h"
#include "film/film.h"
#include "gpu/coarseness.h"
#include "gpu/device/context.h"
#include "gpu/device/timer.h"
#include "gpu/live_view.h"
#include "gpu/previewing_accumulator.h"
#include "support/pictures.h"
#include "support/scenes.h"

#include <gmock/gmock.h>

namespace gasket {
namespace {

TEST(GpuTimer, GoesOnAfterWorkThatFails) {
    renderer();
    GpuTimer timer;
    EXPECT_THROW(timer.time([]() -> double { refuse("no room"); }), InputError);
    timer.time([] { return 5; });
    waitForGpu();
    EXPECT_EQ(timer.take().value().amount, 0);
    EXPECT_EQ(timer.take().value().amount, 5);
    EXPECT_FALSE(timer.take());
}

TEST(Drafts, OfACurvedFigureHoldTheFinishedMeasure) {
    for (const char* name : {"spirals", "mirrors", "apollonian"}) {
        const Scene scene = sceneOf(name, {"size=384x256"});
        renderer().render({scene}, {.size = scene.size});
        const Raster finished{scene.size, renderer().linearValues()};
        renderer().start({scene}, {.size = scene.size, .purpose = {.interactive = true}});
        renderer().advance(1); // too little for any but a draft
        ASSERT_LT(renderer().progress(), 1) << name;
        const Raster draft{scene.size, renderer().linearValues()};
        EXPECT_LT(misplacedShare(draft, finished, 8), 0.03) << name;
        EXPECT_NEAR(draft.sum() / finished.sum(), 1, 0.05) << name;
    }
}

TEST(LiveView, ReplacesADraftOfAPileWithAsBrightAPicture) {
    renderer();
    const Scene pile = sceneOf("sierpinski", {"system.maps=[[0.5,-0.4,0.4,0.5,0,0,1],[0.6,0.2,-0.2,0.6,0.4,0."
                                              "1,1],[0.3,0.5,-0.5,0.4,0.1,0.5,1],[-0.5,0,0.1,0.5,0.6,0.3,1]]",
                                              "view.center=[0.31,0.33]", "view.span=1e-6"});
    const Size size{480, 360};
    const auto brightness = [&](const Target& picture) {
        picture.bind();
        const std::vector<uint8_t> pixels = readPixels(size);
        return flipped(size, std::string(pixels.begin(), pixels.end())).brightness();
    };
    LiveView live;
    live.update({sceneOf("sierpinski")}, size);
    live.update({pile}, size);
    EXPECT_TRUE(live.renderer().layout().panes[0].picture.isDraft);
    while (live.isRefining())
        live.update({pile}, size);
    EXPECT_FALSE(live.renderer().layout().panes[0].picture.isDraft);
    const double settled = brightness(live.renderer().toneMap());
    EXPECT_NEAR(brightness(*renderer().render(
                    {pile}, {.size = size, .samples = filmSamples, .purpose = {.interactive = true}})) /
                    settled,
                1, 0.1);
}

TEST(Drafts, OfAPileAreMeteredAsTheFinishedPictureIs) {
    const auto starfishAt = [](const char* zoom) {
        Scene scene = sceneOf("starfish", {"size=1280x720", zoom});
        aimIfEmpty(scene);
        return scene;
    };
    const Scene uneven =
        sceneOf("sierpinski", {"size=1280x720", "view.center=[0.31,0.33]", "view.span=0.01",
                               "system.maps=[[0.5,-0.4,0.4,0.5,0,0,10],[0.6,0.2,-0.2,0.6,0.4,0.1,3],[0.3,0.5,"
                               "-0.5,0.4,0.1,0.5,1],[-0.5,0,0.1,0.5,0.6,0.3,1]]"});
    for (const Scene& scene :
         {starfishAt("view.zoom=300"), starfishAt("view.zoom=700"), starfishAt("view.zoom=3000"), uneven}) {
        // The weight that lands in view, by playing the game in each piece.
        const auto exposureOf = [&](bool interactive) {
            const Layout layout =
                Composer(nullptr).draw(scene, scene.size, scene.size.box(), {.interactive = interactive});
            EXPECT_EQ(layout.panes[0].picture.isDraft, interactive);
            const auto& measure = std::get<Measure>(layout.panes[0].picture.body);
            const Attractor attractor(scene.system);
            Random random(1);
            const std::vector<Point> points = attractor.play(500, random);
            const Affine toDisc = attractor.fromDisc().inverse();
            return totalOf(measure.patches, [&](const Patch& patch) {
                const auto isSeen = [&](Point point) {
                    return scene.size.box().contains(patch.map(toDisc(point)));
                };
                return patch.share / measure.typicalShare *
                       static_cast<double>(std::ranges::count_if(points, isSeen));
            });
        };
        EXPECT_NEAR(exposureOf(true) / exposureOf(false), 1, 0.1);
    }
}

TEST(Drafts, OfADeepPileStayAHazeAllThroughADive) {
    Scene scene = sceneOf("starfish", {"size=960x680", "view.zoom=1e7"});
    aimIfEmpty(scene);
    Composer composer(nullptr);
    for (int step = 0; step < 100; ++step) {
        scene.view.span = Number(1e-3 * std::pow(0.91, step));
        const Layout layout =
            composer.draw(scene, scene.size, scene.size.box(), {.moving = 1, .interactive = true});
        const Picture& picture = layout.panes[0].picture;
        EXPECT_TRUE(std::get<Measure>(picture.body).haze) << step;
        EXPECT_TRUE(picture.isDraft) << step;
    }
}

TEST(LiveView, DrawsALowerDepthOnlyWhileASlowDeviceIsMoving) {
    renderer();
    const Size size{1600, 1200};
    for (Scene scene : {sceneOf("hilbert", {"depth=auto"}), sceneOf("carpet", {"mode=duplication"})}) {
        const auto depthAfterMoving = [&](LiveView& live, double secondsEach) {
            for (int frame = 0; frame < 6; ++frame) {
                scene.view.turn = frame;
                live.update({scene}, size, 60, secondsEach);
            }
            return live.renderer().layout().panes[0].picture.depth;
        };
        LiveView fast, slow;
        const int full = depthAfterMoving(fast, 1.0 / 60);
        EXPECT_FALSE(fast.isRefining());
        EXPECT_LT(depthAfterMoving(slow, 0.2), full);
        EXPECT_TRUE(slow.isRefining());
        slow.update({scene}, size);
        EXPECT_EQ(slow.renderer().layout().panes[0].picture.depth, full);

        scene.depth = full;
        depthAfterMoving(slow, 0.2);
        EXPECT_FALSE(slow.isRefining()) << "a depth that is given is kept";
    }
}

TEST(LiveView, KeepsEveryDetailWhileItKeepsUpWithASlowDisplay) {
    DetailBias at30, at60;
    for (int frame = 0; frame < 10; ++frame) {
        at30.follow(100'000, 1.0 / 30, 30);
        at60.follow(100'000, 1.0 / 30, 60);
    }
    EXPECT_EQ(at30.value(), 0);
    EXPECT_GT(at60.value(), 1);
}

TEST(LiveView, GivesUpNoDetailForMoreThanSixtyFramesASecond) {
    DetailBias detailBias;
    for (int frame = 0; frame < 10; ++frame)
        detailBias.follow(100'000, 2.0 / 144, 144);
    EXPECT_EQ(detailBias.value(), 0);
}

TEST(Coarseness, HoldsWhileTheLoadWaversAndStaysInItsRange) {
    Coarseness coarseness({.finest = 1, .coarsest = 6, .step = 1});
    std::vector<double> values;
    for (const double wanted : {1.4, 1.6, 2.1, 1.4, 2.6, 40.0, 0.1}) {
        coarseness.follow(wanted);
        values.push_back(coarseness.value());
    }
    EXPECT_THAT(values, testing::ElementsAre(1, 1, 2, 2, 2, 6, 1));
}

} // namespace
} // namespace gasket
