#include "base/text.h"
#include "constructions/chaos/chaos.h"
#include "constructions/curved/curved.h"
#include "constructions/curved/trace_plane.h"
#include "constructions/flame/flame.h"
#include "constructions/lsystem/lsystem.h"
#include "figures/ifs/system.h"
#include "finding/rehearsal.h"
#include "finding/surprise.h"
#include "finding/symmetry.h"
#include "formats/scene_file.h"
#include "support/commands.h"

#include <set>

namespace gasket {
namespace {

Scene small(Scene scene) {
    scene.size = {64, 64};
    scene.look.markers = false;
    return scene;
}

std::vector<Affine> affinesOf(const Scene& scene) {
    return approximate(mapsOf(scene.system, 64));
}

class SurpriseSweep : public testing::TestWithParam<size_t> {};

TEST_P(SurpriseSweep, IsNeverEmptyAndIsSavedAsItsNumbers) {
    std::set<std::string> texts;
    for (uint64_t seed = 1000; seed < 1100; ++seed) {
        Scene scene = surprise(static_cast<FigureKind>(GetParam()), seed);
        ASSERT_EQ(sceneFromToml(tomlOf(scene), "found"), scene) << seed;
        texts.insert(tomlOf(scene));
        scene.look.background = Colour(0);
        if (isFlame(scene))
            scene.of<Flame>().tone.quality = 10;
        EXPECT_GT(litPixels(rendered(small(scene)).raster()), 120) << seed;
    }
    EXPECT_EQ(texts.size(), 100);
}

INSTANTIATE_TEST_SUITE_P(Kinds, SurpriseSweep, testing::Range<size_t>(0, figureKindNames.size()),
                         [](const auto& kind) { return figureKindNames[kind.param]; });

// This runs on every platform. A deliberate change to a recipe changes its number.
TEST(Surprise, IsTheSameOnEveryPlatform) {
    std::vector<uint64_t> digests;
    for (size_t kind = 0; kind < figureKindNames.size(); ++kind) {
        std::string texts;
        for (uint64_t seed = 0; seed < 6; ++seed)
            texts += tomlOf(variationOf(surprise(static_cast<FigureKind>(kind), seed), 0.3, seed));
        digests.push_back(Attachment("", texts).digest() % 1'000'000);
    }
    EXPECT_THAT(digests, testing::ElementsAre(58683, 584361, 379323, 996617, 526207, 259943, 566091));
}

TEST(Surprise, OfDigitsTilesThePlane) {
    for (const uint64_t seed : {0, 1, 4, 5, 8, 9}) {
        const Scene scene = surprise(FigureKind::Tile, seed);
        EXPECT_NEAR(totalOf(affinesOf(scene), [](const Affine& map) { return map.determinant(); }), 1, 1e-12);
        // Its pieces at the third level all lie apart.
        std::set<std::array<long, 3>> places;
        const std::vector<Affine> maps = affinesOf(scene);
        for (const Affine& first : maps)
            for (const Affine& second : maps)
                for (const Affine& third : maps) {
                    const Affine word = first * second * third;
                    places.insert({std::lround(1e6 * word.e), std::lround(1e6 * word.f),
                                   std::lround(1e6 * (word.a + 3 * word.c))});
                }
        EXPECT_EQ(places.size(), maps.size() * maps.size() * maps.size());
    }
}

TEST(Surprise, OfAFlameIsRehearsedAsTheShadersPlayIt) {
    for (uint64_t seed = 0; seed < 15; ++seed) {
        Scene scene = surprise(FigureKind::Flame, seed);
        const Box bulk = rehearse(scene).value_or(Rehearsal()).bulk;
        const auto lightWithin = [&](double span) {
            scene.view = {.centre = placeOf(bulk.centre()), .span = Number(span)};
            scene.of<Chaos>().points = 200'000;
            return measured(small(scene), renderer()).sum();
        };
        EXPECT_GT(lightWithin(bulk.size().y), 0.85 * lightWithin(100 * bulk.size().y)) << seed;
        EXPECT_LT(lightWithin(bulk.size().y / 2), 0.96 * lightWithin(bulk.size().y)) << seed;
    }
}

TEST(Variation, OfEveryPresetIsOfItsKindAndIsItselfAtZero) {
    const Catalogue presets = Catalogue::presets();
    for (size_t i = 0; i < presets.size(); ++i) {
        const Scene scene = presets.scene(i);
        if (!scene.keyframes.empty())
            continue;
        SCOPED_TRACE(presets.name(i));
        EXPECT_EQ(variationOf(scene, 0, 1), scene);
        const Scene varied = variationOf(scene, 0.5, i, Held::Colours);
        // Tilings by sets and closed curves have no room to vary, and a cell's rule may come up again.
        if (!scene.system.hasSets() && !hasAnyOf(scene.of<LSystem>().axiom, "+-") &&
            scene.mode != "automaton" && scene.mode != "pascal") {
            EXPECT_NE(varied, scene);
        }
        EXPECT_EQ(&constructionOf(varied), &constructionOf(scene));
        EXPECT_EQ(sceneFromToml(tomlOf(varied), "varied"), varied);
    }
}

TEST(Variation, KeepsSymmetryAndCopiesThatTouch) {
    for (const auto& [name, folds] : {std::pair("sierpinski", 3), {"pentagon", 5}, {"carpet", 4}})
        for (uint64_t seed = 0; seed < 4; ++seed) {
            Scene varied = variationOf(preset(name), 0.8, seed, Held::Colours);
            ASSERT_NE(varied.system, preset(name).system);
            EXPECT_EQ(varied.look, preset(name).look);
            EXPECT_TRUE(silhouetteOf(affinesOf(varied)).isJoined()) << name << seed;
            EXPECT_LT(silhouetteOf(affinesOf(varied)).overlap, 0.15) << name << seed;
            varied.look.plain = true;
            varied.view = {.centre = placeOf(middleOf(affinesOf(varied)), 9), .span = Number(2)};
            const Raster upright = rendered(small(varied)).raster();
            varied.view.turn = 360.0 / folds;
            EXPECT_LT(strayPixels(upright, rendered(small(varied)).raster(), 1), 4) << name << seed;
        }
    EXPECT_EQ(variationOf(preset("fern"), 1, 1, Held::Shape).system, preset("fern").system);
}

TEST(Variation, KeepsTheAnglesBetweenMirrors) {
    const std::vector<Disc> before = approximate(mirrorsOf(preset("apollonian").system, 64));
    const std::vector<Disc> after =
        approximate(mirrorsOf(variationOf(preset("apollonian"), 1, 3).system, 64));
    EXPECT_NE(before[0].radius, after[0].radius);
    for (size_t i = 1; i < before.size(); ++i)
        EXPECT_NEAR(std::abs(inversiveDistance(after[i - 1], after[i])),
                    std::abs(inversiveDistance(before[i - 1], before[i])), 1e-9);
}

TEST(TracePlane, KnowsTheGroupsOfIndrasPearls) {
    for (const auto& [ta, tb] : {std::pair<Complex, Complex>({2, 0}, {2, 0}),
                                 {{3, 0}, {3, 0}},
                                 {{1.91, 0.05}, {3, 0}},
                                 {{1.87, 0.1}, {1.87, -0.1}}})
        EXPECT_TRUE(areGoodTraces(ta, tb)) << ta.re;
    // Maskit's slice has its cusps at 2 and at sqrt(3) + i.
    EXPECT_NEAR(rimAt(0, {2, 0}).re, 2, 0.02);
    EXPECT_NEAR(rimAt(1, {2, 0}).re, std::sqrt(3), 0.02);
    EXPECT_FALSE(areGoodTraces({1.5, 0.3}, {2, 0}));
    EXPECT_THAT(refusalOf([] { checkDrawable(sceneOf("spirals", {"system.traces=['1.7+0.05*i',3]"})); }),
                HasSubstr("the nearest first trace"));
}

TEST(Surprise, ComesFromTheCommandLine) {
    EXPECT_EQ(sceneFromToml(runGasket("show --surprise plant --seed 1").output, "shown"),
              surprise(FigureKind::Plant, 1));
    EXPECT_EQ(sceneFromToml(runGasket("show fern --vary 0.5").output, "shown"),
              variationOf(preset("fern"), 0.5, 1));
    EXPECT_THAT(runGasket("show --surprise cake").errors, HasSubstr("affine, tile, curve"));
    EXPECT_THAT(runGasket("show fern --vary 2").errors, HasSubstr("--vary"));
}

} // namespace

} // namespace gasket
