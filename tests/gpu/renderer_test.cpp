#include "base/text.h"
#include "gpu/flat/stamps.h"
#include "support/pictures.h"

#include <fmt/format.h>
#include <set>

namespace gasket {
namespace {

class ExactAnswer : public testing::TestWithParam<size_t> {};

TEST_P(ExactAnswer, IsMet) {
    const Check check = exactChecks()[GetParam()];
    EXPECT_LE(check.measure(renderer()), check.limit) << check.quantity;
}

INSTANTIATE_TEST_SUITE_P(Shaders, ExactAnswer, testing::Range(size_t{0}, exactChecks().size()),
                         [](const auto& test) {
                             std::string name = exactChecks()[test.param].name;
                             std::ranges::replace_if(
                                 name, [](char c) { return !isLetter(c) && !isDigit(c); }, '_');
                             return name;
                         });

TEST(ExactAnswers, TellAWrongPictureFromARightOne) {
    const Framing view = viewAtRandomAddress(KnownSystem::triangle(), "1e-300", 7);
    const Raster exact = exactMeasure(KnownSystem::triangle(), view, {256, 256});
    Scene bent = sceneOf("sierpinski", {"system.weights=[1,1,1.3]"});
    bent.view = view;
    EXPECT_GT(misplacedShare(measured(bent, renderer()), exact, 16), 0.02);
    bent.system.jump = Number("1/2+1e-301");
    EXPECT_GT(strayPixels(measured(bent, renderer()), exact, 2), 100);
}

TEST(Walkers, GiveTheSameMeasureHoweverManyTheyAre) {
    const Raster exact = exactMeasure(
        KnownSystem::fern(), {.centre = Place{Number(0.3), Number(5)}, .span = Number(11)}, {256, 256});
    for (const char* walkers : {"chaos.walkers=1", "chaos.walkers=100", "chaos.walkers=2^24"}) {
        const Raster found = measured(
            sceneOf("fern", {"view.center=0.3,5", "view.span=11", "chaos.points=2e6", walkers}), renderer());
        EXPECT_EQ(found.sum(), 2e6) << walkers;
        EXPECT_LT(misplacedShare(found, exact, 16), 0.02) << walkers;
    }
}

TEST(Renderer, IsExactAtTheDeepestSpan) {
    // 1e-10000 is 2^-33219 and a bit, and the view about this point repeats at every third halving.
    const Raster deepest =
        measured(sceneOf("sierpinski", {"view.center=5/14,sqrt(3)/14", "view.span=1e-10000"}), renderer());
    const Scene near = sceneOf("sierpinski", {"view.center=5/14,sqrt(3)/14", "view.span=1e-10000*8^11070"});
    EXPECT_EQ(strayPixels(deepest, exactMeasure(KnownSystem::triangle(), near.view, near.size), 1), 0);
}

TEST(Renderer, KeepsItsBrightnessAtAnyDepthAndCount) {
    const auto brightness = [](const char* span, const char* points) {
        return rendered(sceneOf("sierpinski",
                                {"view.center=5/14,sqrt(3)/14", "look.background=black", span, points}))
            .brightness();
    };
    const double usual = brightness("view.span=8^-2", "chaos.points=auto");
    EXPECT_NEAR(brightness("view.span=8^-1000", "chaos.points=auto") / usual, 1, 0.01);
    EXPECT_NEAR(brightness("view.span=8^-2", "chaos.points=4e5") / usual, 1, 0.03);
    EXPECT_NEAR(brightness("view.span=8^-2", "chaos.points=1e8") / usual, 1, 0.01);
}

TEST(Renderer, DrawsEveryPresetInBothThemes) {
    const Catalogue presets = Catalogue::presets();
    for (size_t i = 0; i < presets.size(); ++i)
        for (const bool light : {false, true}) {
            const Image image =
                rendered(sceneOf(presets.name(i), {light ? "look.theme=light" : "look.theme=dark"}));
            std::set<int> levels; // of the sum of red, green and blue
            for (size_t k = 0; k < image.bytes.size(); k += 4)
                levels.insert(image.bytes[k] + image.bytes[k + 1] + image.bytes[k + 2]);
            EXPECT_EQ(image.at({0, 255}).g > 128, light) << presets.name(i);
            EXPECT_GT(*levels.rbegin() - *levels.begin(), 3 * 80) << presets.name(i);
        }
}

TEST(Renderer, DrawsPlainPicturesInBlackAndWhiteAlone) {
    for (const char* name :
         {"sierpinski", "removal", "duplication", "outline", "plant", "rule30", "pascal"}) {
        const std::vector<uint8_t> bytes = rendered(sceneOf(name, {"look.plain=true"})).bytes;
        EXPECT_THAT(std::set(bytes.begin(), bytes.end()), testing::ElementsAre(0, 255)) << name;
    }
}

TEST(Renderer, MatchesPlainRecursionFarDown) {
    const auto expectMatch = [](const char* name, const KnownSystem& known, const Framing& view) {
        Scene scene = sceneOf(name);
        scene.view = view;
        const Raster exact = exactMeasure(known, view, scene.size);
        EXPECT_GT(litPixels(exact), 100) << name;
        EXPECT_EQ(strayPixels(measured(scene, renderer()), exact, 2), 0)
            << name << " at " << view.span->text();
    };
    const auto at = [](const char* x, const char* y) {
        return Framing{.centre = Place{Number(x), Number(y)}, .span = Number("1e-100")};
    };
    expectMatch("sierpinski", KnownSystem::triangle(), at("1/2", "0"));  // where two copies meet
    expectMatch("fern", KnownSystem::fern(), at("640/241", "2400/241")); // its tip
    expectMatch("carpet", KnownSystem::carpet(), viewAtRandomAddress(KnownSystem::carpet(), "1e-100", 1));
    for (const char* span : {"1e-12", "1e-30"})
        expectMatch("fern", KnownSystem::fern(), viewAtRandomAddress(KnownSystem::fern(), span, 2));
}

TEST(Renderer, PreviewsPiledUpPiecesCoarselyAndThenFinishesThem) {
    const Scene scene = sceneOf("sierpinski", {"system.sides=8", "view.center=0.31,0.77", "view.span=0.2"});
    ASSERT_TRUE(Stamps::suit(std::get<Measure>(pictureOf(scene).body))) << "or it would go on in any case";
    const Image finished = rendered(scene);
    const auto shown = [&] {
        renderer().toneMap();
        return Image{scene.size, readPixels(scene.size)};
    };
    renderer().start({scene}, {scene.size});
    renderer().advance(50'000);
    EXPECT_NEAR(shown().brightness() / finished.brightness(), 1, 0.15);
    EXPECT_LT(renderer().progress(), 1);
    while (renderer().progress() < 1)
        renderer().advance(1 << 22);
    EXPECT_LT(meanDifference(shown(), finished), 4);
}

} // namespace
} // namespace gasket
