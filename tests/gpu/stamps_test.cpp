#include "check/checks.h"
#include "gpu/flat/stamped_states.h"
#include "gpu/flat/stamps.h"
#include "gpu/painting/lit_tiles.h"
#include "math/polygon.h"
#include "support/pictures.h"
#include "support/scenes.h"

namespace gasket {
namespace {

Scene fernAt(const char* size) {
    Scene scene = sceneOf("fern", {std::string("size=") + size, "look.background=black"});
    scene.view = viewAtRandomAddress(KnownSystem::fern(), "1e-2", 4);
    return scene;
}

/// The mean level of the pixels in each cell of a coarser picture of the same view.
Raster coarsened(const Raster& picture, Size cells) {
    const double scale = static_cast<double>(cells.height) / picture.size.height;
    Raster means{cells, std::vector<float>(cells.area())};
    for (int y = 0; y < picture.size.height; ++y)
        for (int x = 0; x < picture.size.width; ++x) {
            const int column = x * cells.width / picture.size.width;
            const int row = y * cells.height / picture.size.height;
            means.values[row * cells.width + column] += static_cast<float>(picture.at(x, y) * scale * scale);
        }
    return means;
}

/// Toning bends the levels. Whatever its curve, the picture is bright where the exact measure is dense, and
/// black away from the fern.
void expectTheFern(const Image& image, const Framing& view) {
    constexpr int rows = 64;
    const Size cells{static_cast<int>(std::lround(rows * image.size.aspect())), rows};
    const Raster exact = exactMeasure(KnownSystem::fern(), view, cells);
    const Raster shown = coarsened(image.raster(), cells);
    const double meanWhereLit = exact.sum() / litPixels(exact);
    std::vector<float> whereDense;
    Raster shownOrDue = shown;
    for (size_t i = 0; i < exact.values.size(); ++i) {
        if (exact.values[i] > meanWhereLit)
            whereDense.push_back(shown.values[i]);
        shownOrDue.values[i] += exact.values[i]; // the faintest parts may round to black
    }
    ASSERT_GT(whereDense.size(), 100);
    std::ranges::sort(whereDense);
    // The median, since a stem is one pixel wide, and a cell may be fourteen.
    EXPECT_GT(whereDense[whereDense.size() / 2], 12);
    EXPECT_EQ(strayPixels(shownOrDue, exact, 1), 0);
}

TEST(Stamps, OfAMovingPictureAreFewerAndHoldTheSameMeasure) {
    const Scene scene = fernAt("512x512");
    const auto piecesFor = [&](Purpose purpose) {
        return std::get<Measure>(pictureOf(scene, purpose).body).patches.size();
    };
    EXPECT_LT(piecesFor({.moving = 1, .interactive = true}), 0.7 * static_cast<double>(piecesFor({})));
    renderer().render({.scene = scene, .moving = 1}, {.size = scene.size, .purpose = {.interactive = true}});
    const Raster exact = exactMeasure(KnownSystem::fern(), scene.view, scene.size);
    EXPECT_LT(misplacedShare({scene.size, renderer().linearValues()}, exact, 16), 0.02);
}

TEST(Stamps, OfAFilmAreThoseOfAStill) {
    const Scene scene = fernAt("512x512");
    const Image still = rendered(scene);
    renderer().render({.scene = scene, .moving = 1}, {.size = scene.size, .samples = filmSamples});
    const Image frame{scene.size, readPixels(scene.size)};
    expectTheFern(frame, scene.view);
    EXPECT_LT(meanDifference(frame, still), 0.1); // half floats round
}

TEST(Stamps, AreFewerWhereGrainIsAllowed) {
    const Scene scene = fernAt("512x512");
    const auto piecesFor = [&](Purpose purpose) {
        return static_cast<double>(std::get<Measure>(pictureOf(scene, purpose).body).patches.size());
    };
    EXPECT_LT(piecesFor({.moving = 1, .allowsNoise = true}), 0.7 * piecesFor({}));
    renderer().render({.scene = scene, .moving = 1}, {.size = scene.size, .purpose = {.allowsNoise = true}});
    const Raster exact = exactMeasure(KnownSystem::fern(), scene.view, scene.size);
    EXPECT_LT(misplacedShare({scene.size, renderer().linearValues()}, exact, 16), 0.02);
}

// A still is drawn in full floats, and a hurried picture in half floats.
TEST(Stamps, GiveOnePictureInBandsAndInHalfFloats) {
    const Scene scene = fernAt("1300x901");
    renderer().render({scene}, {.size = scene.size, .purpose = {.finalQuality = true}});
    const std::vector<uint8_t> still = readPixels(scene.size);
    renderer().start({scene}, {.size = scene.size, .samples = filmSamples});
    while (renderer().progress() < 1)
        renderer().advance(1 << 24);
    renderer().toneMap();
    const std::vector<uint8_t> hurried = readPixels(scene.size);
    expectTheFern({scene.size, still}, scene.view);
    int furthest = 0;
    for (size_t i = 0; i < still.size(); ++i)
        furthest = std::max(furthest, std::abs(still[i] - hurried[i]));
    // A blend may lose a part in a thousand, and a stem lies a dozen or so deep.
    EXPECT_LE(furthest, 4);
    EXPECT_LT(meanDifference({scene.size, still}, {scene.size, hurried}), 0.1);
}

TEST(Stamps, AreSharedByStatesThatLookAlike) {
    const auto stampsOf = [](const char* name, std::vector<std::string> settings) {
        settings.emplace_back("size=512x512");
        const Measure measure = std::get<Measure>(pictureOf(sceneOf(name, settings), {}).body);
        return statesToStamp(measure, firstLikeEach(measure.game)).size();
    };
    EXPECT_EQ(stampsOf("fern", {}), 1);
    // What came before two picks depends on the earlier one, and on whether the later is its neighbour.
    EXPECT_EQ(stampsOf("lace", {}), 4 * 2);
    // With no corner twice running, it depends on that corner.
    EXPECT_EQ(stampsOf("lace", {"system.restriction=not-same"}), 4);
}

TEST(Stamps, OfARestrictedGameHoldItsWalkersMeasureAtEverySize) {
    for (const char* zoom : {"2.5", "9"}) { // the second has pieces whose states no close view has
        const Scene scene = sceneOf("lace", {"size=512x512", std::string("view.span=") + zoom});
        renderer().render({scene}, {.size = scene.size});
        const Raster stamped{scene.size, renderer().linearValues()};
        EXPECT_LT(misplacedShare(stamped, measured(scene, renderer()), 16), 0.03) << zoom;
    }
}

TEST(Stamps, AreKeptPastATileInAHoleAndRemadeOnlyForAStill) {
    renderer();
    Programs programs;
    const std::unique_ptr<Walkers> walkers = makeWalkers(programs);
    const auto measureAt = [](const char* span) {
        return std::get<Measure>(pictureOf(sceneOf("lace", {"size=256x256", span}), {}).body);
    };
    const Measure far = measureAt("view.span=9"), near = measureAt("view.span=1");
    Measure hole = near;
    hole.patches.clear();
    Stamps stamps(programs);
    stamps.prepare(far, 1);
    stamps.advance(*walkers, 1);
    const Plot begun = stamps.plot();
    for (const Measure& measure : {hole, near}) {
        stamps.prepare(measure, 1);
        EXPECT_EQ(stamps.plot().plotted, begun.plotted);
    }
    stamps.finish(*walkers);
    EXPECT_LT(stamps.plot().points, begun.points);

    // Nor does a first tile need any.
    Stamps unused(programs);
    unused.prepare(hole, 1);
    unused.finish(*walkers);
    EXPECT_EQ(unused.plot().points, 0);
}

TEST(LitTiles, HoldAllOfAPolygonAndLittleElse) {
    const Size size{301, 203};
    const std::vector<Point> sliver{{-40, -20}, {-20, -30}, {330, 190}, {310, 215}};
    LitTiles tiles(size);
    tiles.add(sliver);
    const std::vector<Box> lit = tiles.spans(true), unlit = tiles.spans(false);
    for (int y = 0; y < size.height; ++y)
        for (int x = 0; x < size.width; ++x) {
            const Point pixel(x + 0.5, y + 0.5);
            const auto holds = [&](const Box& span) { return span.contains(pixel); };
            ASSERT_EQ(std::ranges::count_if(lit, holds) + std::ranges::count_if(unlit, holds), 1);
            ASSERT_FALSE(isInside(pixel, sliver) && std::ranges::any_of(unlit, holds));
        }
    EXPECT_LT(tiles.litShare(), 0.4);
}

} // namespace
} // namespace gasket
