#include "base/text.h"
#include "gpu/flat/stamps.h"
#include "math/polygon.h"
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

/// Without the markers and words, which would show even if the figure did not.
Scene bareFigureOf(const std::string& name, const char* theme) {
    Scene scene = without(Trait::Slide, sceneOf(name, {"size=96x96", theme}));
    scene.look.markers = false;
    scene.of<Chaos>().points.reset(); // a talk may start with a few
    return scene;
}

/// How far each pixel is from the top left one, in the channel that differs most.
Raster contrastIn(const Image& image) {
    const glm::ivec4 background = image.at({0, image.size.height - 1});
    Raster contrast{image.size, {}};
    for (int y = 0; y < image.size.height; ++y)
        for (int x = 0; x < image.size.width; ++x) {
            const glm::ivec4 step = glm::abs(image.at({x, y}) - background);
            contrast.values.push_back(static_cast<float>(std::max({step.r, step.g, step.b})));
        }
    return contrast;
}

std::vector<Point> pixelsAbove(const Raster& raster, float level) {
    std::vector<Point> pixels;
    for (int y = 0; y < raster.size.height; ++y)
        for (int x = 0; x < raster.size.width; ++x)
            if (raster.at(x, y) > level)
                pixels.emplace_back(x, y);
    return pixels;
}

TEST(Renderer, DrawsEveryPresetInBothThemes) {
    const Catalogue presets = Catalogue::presets();
    for (size_t i = 0; i < presets.size(); ++i) {
        SCOPED_TRACE(presets.name(i));
        if (goesOutward(presets.scene(i))) // it covers the background, and the Tiles tests draw it
            continue;
        const Image dark = rendered(bareFigureOf(presets.name(i), "look.theme=dark"));
        const Image light = rendered(bareFigureOf(presets.name(i), "look.theme=light"));
        EXPECT_LT(dark.at({0, 95}).g, 128);
        EXPECT_GT(light.at({0, 95}).g, 128);
        for (const Raster& contrast : {contrastIn(dark), contrastIn(light)}) {
            const std::vector<Point> plain = pixelsAbove(contrast, 40);
            EXPECT_GT(std::ranges::max(contrast.values), 80);
            // A fitted figure spans most of the picture, and has more to it than a line across.
            EXPECT_GT(std::max(boundOf(plain).size().x, boundOf(plain).size().y), 0.7 * 96);
            EXPECT_GT(plain.size(), 96);
        }
        EXPECT_LT(misplacedShare(contrastIn(dark), contrastIn(light), 8), 0.2);
    }
}

TEST(Renderer, DrawsPlainPicturesInBlackAndWhiteAlone) {
    const auto plainPictureOf = [](const Scene& scene) {
        const Image image = rendered(scene);
        EXPECT_THAT(std::set(image.bytes.begin(), image.bytes.end()), testing::ElementsAre(0, 255));
        return image.raster();
    };
    for (const char* name : {"sierpinski", "removal", "duplication", "outline", "pascal"}) {
        SCOPED_TRACE(name);
        const Scene scene = sceneOf(
            name, {"look.plain=true", "size=128x128", "depth=7", "view.center=1/2,0.43", "view.span=1.05"});
        const Raster exact = exactMeasure(KnownSystem::triangle(), scene.view, scene.size);
        EXPECT_EQ(strayPixels(plainPictureOf(scene), exact, 2), 0); // a square reaches past its triangle
    }
    // Half of rule 30's cells are alive, in a triangle that is half of its box.
    const Scene cells = sceneOf(
        "rule30", {"look.plain=true", "size=256x128", "rows=128", "view.center=0,0.5", "view.span=1"});
    EXPECT_NEAR(litPixels(plainPictureOf(cells)) / (256.0 * 128), 0.25, 0.02);
    // A fitted plant has a stem nearly as long as the picture, and many branches.
    EXPECT_GT(litPixels(plainPictureOf(sceneOf("plant", {"look.plain=true"}))), 10 * 256);
}

TEST(Renderer, MatchesPlainRecursionFarDown) {
    const auto expectMatch = [](const char* name, const KnownSystem& known, const Framing& view) {
        Scene scene = sceneOf(name, {"size=128x128"});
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
