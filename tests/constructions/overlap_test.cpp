#include "support/pictures.h"
#include "support/scenes.h"

namespace gasket {
namespace {

Scene knotAt(const std::string& span) {
    return sceneOf("fern", {"system.maps=[[0.52,-0.38,0.38,0.52,0,0,0.3],[0.6,0.21,-0.17,0.55,0.4,0.1,0.3],"
                            "[0.35,0.44,-0.47,0.4,0.1,0.5,0.2],[-0.5,0.1,0.12,0.48,0.6,0.3,0.2]]",
                            "view.center=0.31,0.33", "view.span=" + span, "size=128x128"});
}

Raster stamped(const Scene& scene) {
    renderer().render({scene}, {.size = scene.size, .unhurried = true});
    return {scene.size, renderer().linearValues()};
}

TEST(Haze, HasTheSwellsOfTheTrueMeasure) {
    const Scene scene = knotAt("1e-4");
    const Raster exact = exactMeasure(KnownSystem::of(scene.system), scene.view, {8, 8});
    const Raster level{exact.size, std::vector<float>(exact.values.size(), 1)};
    ASSERT_GT(misplacedShare(level, exact, 1), 0.03);
    EXPECT_THAT(pictureOf(scene).notice, HasSubstr("haze"));
    EXPECT_LT(misplacedShare(summedInBlocks(measured(scene, renderer()), 16), exact, 1), 0.015);
    EXPECT_LT(misplacedShare(summedInBlocks(stamped(scene), 16), exact, 1), 0.015);
}

// A billion layers leave no texture, though any sample of them has some.
TEST(Haze, IsLevelFarDownEvenInADraft) {
    const Scene scene = knotAt("1e-20");
    for (const bool fleeting : {false, true}) {
        renderer().render({scene}, {.size = scene.size, .fleeting = fleeting});
        const auto [least, most] = std::ranges::minmax(renderer().linearValues());
        EXPECT_GT(least, 0.85 * most) << fleeting;
    }
}

TEST(Haze, DoesNotFillGapsThatEveryLayerHas) {
    // Lines that pile up along their length, at the heights of Cantor's set.
    const Scene scene = sceneOf("fern", {R"(system.maps=[[0.7,0,0,"1/3",0,0,1],[0.7,0,0,"1/3",0.13,0,1],)"
                                         R"([0.7,0,0,"1/3",0.3,0,1],[0.7,0,0,"1/3",0.02,"2/3",1],)"
                                         R"([0.7,0,0,"1/3",0.19,"2/3",1],[0.7,0,0,"1/3",0.29,"2/3",1]])",
                                         "view.center=0.5,1/2/3^9", "view.span=1/3^9", "size=81x81"});
    const Raster thirds = summedInBlocks(measured(scene, renderer()), 27);
    EXPECT_NEAR(thirds.at(1, 0) / thirds.at(1, 2), 1, 0.2);
    EXPECT_LT(thirds.at(1, 1), 0.01 * thirds.at(1, 0));
}

TEST(Overlaps, AreStampedWholeWhereEqualPiecesMerge) {
    const Scene scene = sceneOf("sierpinski", {"system.sides=6", "view.center=0.31,0.77", "view.span=1e-4"});
    const Raster exact = exactMeasure(KnownSystem::of(scene.system), scene.view, {32, 32});
    EXPECT_EQ(pictureOf(scene).notice, "");
    EXPECT_LT(misplacedShare(summedInBlocks(stamped(scene), 8), exact, 2), 0.02);
}

} // namespace
} // namespace gasket
