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
    renderer().render({scene}, {.size = scene.size, .purpose = {.finalQuality = true}});
    return {scene.size, renderer().linearValues()};
}

Raster trueMeasureOf(const Scene& scene) {
    return playedMeasure(KnownSystem::of(scene.system), scene.view, scene.size);
}

TEST(Haze, HasTheSwellsOfTheTrueMeasure) {
    const Scene scene = knotAt("1e-4");
    const Raster exact = trueMeasureOf(scene);
    const Raster level{exact.size, std::vector<float>(exact.values.size(), 1)};
    ASSERT_GT(misplacedShare(level, exact, 16), 0.03);
    ASSERT_TRUE(std::get<Measure>(pictureOf(scene).body).haze);
    EXPECT_LT(misplacedShare(measured(scene, renderer()), exact, 16), 0.015);
    EXPECT_LT(misplacedShare(stamped(scene), exact, 16), 0.015);
}

TEST(Overlaps, KeepToTheTrueMeasureAllTheWayDown) {
    for (const char* span : {"1e-1", "1e-3", "5e-4", "1e-6"}) {
        const Scene scene = knotAt(span);
        EXPECT_LT(misplacedShare(measured(scene, renderer()), trueMeasureOf(scene), 8), 0.03) << span;
    }
}

// A billion layers leave no texture, though any sample of them has some.
TEST(Haze, IsLevelFarDownEvenInADraft) {
    const Scene scene = knotAt("1e-20");
    EXPECT_THAT(pictureOf(scene).notice, HasSubstr("haze"));
    for (const bool interactive : {false, true}) {
        renderer().render({scene}, {.size = scene.size, .purpose = {.interactive = interactive}});
        const auto [least, most] = std::ranges::minmax(renderer().linearValues());
        EXPECT_GT(least, 0.85 * most) << interactive;
    }
}

TEST(Haze, HasAsManyPointsAsAreAskedFor) {
    Scene scene = knotAt("1e-5");
    scene.of<Chaos>().points = 200'000;
    const Raster counts = measured(scene, renderer());
    EXPECT_NEAR(counts.sum(), 200'000, 0.2 * 200'000);
    // By Poisson's law, two neighbours' counts differ by the root of twice their mean.
    double squares = 0;
    for (size_t i = 0; i < counts.values.size(); i += 2) {
        EXPECT_NEAR(counts.values[i], std::round(counts.values[i]), 1e-3);
        squares += std::pow(counts.values[i] - counts.values[i + 1], 2);
    }
    EXPECT_NEAR(squares / counts.sum(), 1, 0.1);
}

TEST(Haze, DoesNotFillGapsThatEveryLayerHas) {
    // Lines that pile up along their length, at the heights of Cantor's set.
    const Scene scene = sceneOf("fern", {R"(system.maps=[[0.7,0,0,"1/3",0,0,1],[0.7,0,0,"1/3",0.13,0,1],)"
                                         R"([0.7,0,0,"1/3",0.3,0,1],[0.7,0,0,"1/3",0.02,"2/3",1],)"
                                         R"([0.7,0,0,"1/3",0.19,"2/3",1],[0.7,0,0,"1/3",0.29,"2/3",1]])",
                                         "view.center=0.5,1/2/3^9", "view.span=1/3^9", "size=81x81"});
    renderer().render({scene}, {.size = scene.size, .purpose = {.counting = true}});
    const Raster lines{scene.size, renderer().linearValues()};
    std::array<double, 3> thirds{};
    for (size_t i = 0; i < lines.values.size(); ++i)
        thirds[3 * i / lines.values.size()] += lines.values[i];
    EXPECT_NEAR(thirds[0] / thirds[2], 1, 0.2);
    EXPECT_LT(thirds[1], 0.01 * thirds[0]);
}

TEST(Overlaps, AreStampedWholeWhereEqualPiecesMerge) {
    const Scene scene = sceneOf("sierpinski", {"system.sides=6", "view.center=0.31,0.77", "view.span=1e-4"});
    EXPECT_EQ(pictureOf(scene).notice, "");
    EXPECT_LT(misplacedShare(stamped(scene), trueMeasureOf(scene), 16), 0.02);
}

} // namespace
} // namespace gasket
