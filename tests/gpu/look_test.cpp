#include "check/checks.h"
#include "figures/picture/inks.h"
#include "gpu/painting/painter.h"
#include "support/pictures.h"
#include "support/scenes.h"

#include <fmt/format.h>
#include <numbers>

namespace gasket {
namespace {

Raster onBlack(const char* name, std::vector<std::string> settings) {
    settings.insert(settings.begin(), "look.background=black");
    return rendered(sceneOf(name, settings)).raster();
}

Raster inWhite(const char* name, std::vector<std::string> settings) {
    settings.insert(settings.end(), {"look.colouring=ink", "look.ink=white", "look.markers=false"});
    return onBlack(name, settings);
}

TEST(Look, ARampRunsAlongTheToneCurve) {
    renderer();
    Programs programs;
    Painter painter(programs);
    for (const double gamma : {1.0, 1.6})
        for (const double weight : {0.15, 0.5, 0.7, 1.4, 2.2}) {
            Look look = sceneOf("fern").look;
            look.gamma = gamma;
            look.exposure = 0;
            Target sums("a weight", GL_RGBA16F), picture("its colour", GL_RGBA8);
            sums.reset({1, 1}, glm::vec4(static_cast<float>(weight)));
            picture.resize({1, 1});
            painter.tone(sums, look, {.density = true, .contrast = 1});
            // The curve's toe is at a third, and white at 2.5. The faintest quarter fades into the
            // background.
            const auto value =
                static_cast<float>(std::pow(std::log1p(3 * weight) / std::log1p(3 * 2.5), 1 / gamma));
            const Colour due =
                glm::mix(backgroundOf(look), rampColour(look, value), std::min(1.0F, 4 * value));
            const std::vector<uint8_t> drawn = readPixels({1, 1});
            for (int channel = 0; channel < 3; ++channel)
                EXPECT_NEAR(drawn[channel], 255 * due[channel], 1.5) << weight << " at a gamma of " << gamma;
        }
}

TEST(Look, PointsAreAsWideAsAskedHoweverManyTheyAre) {
    for (const std::string points : {"1", "1e6", "auto"})
        for (const int width : {5, 16, 40, 64}) {
            const Raster spot =
                inWhite("fern", {"system.maps=[[0.5,0,0,0.5,0,0,1]]", "view.center=0.002,0.002",
                                 "view.span=1", "chaos.points=" + points, "look.exposure=7",
                                 fmt::format("look.point_size={}", width)});
            const double area = static_cast<double>(
                std::ranges::count_if(spot.values, [](float value) { return value > 128; }));
            EXPECT_NEAR(2 * std::sqrt(area / std::numbers::pi), width, 2.5 + 0.06 * width) << points;
        }
}

TEST(Look, LinesAreAsWideAsAskedAndRunAlongTheHeading) {
    for (const int width : {1, 4, 9}) {
        const Raster line =
            inWhite("koch", {"lsystem.axiom=F", "depth=0", "lsystem.heading=90", "view.center=0,0.5",
                             "view.span=0.5", fmt::format("look.line_width={}", width)});
        EXPECT_NEAR(line.sum() / 255 / 256, width, 0.02);
        EXPECT_GT(line.at(128, 0), 100);
        EXPECT_GT(line.at(128, 255), 100);
    }
}

TEST(Look, GammaRaisesEachLevelToItsPower) {
    // A line half a pixel wide, along a row of pixels, covers half of each.
    const auto level = [](const char* gamma) {
        return inWhite("koch", {"lsystem.axiom=F", "depth=0", "view.center=0.5,-1/512", "view.span=1",
                                "look.line_width=0.5", gamma})
                   .at(128, 128) /
               255;
    };
    EXPECT_NEAR(level("look.gamma=1"), 0.5, 0.005);
    EXPECT_NEAR(level("look.gamma=2"), std::sqrt(0.5), 0.005);
}

TEST(Look, EachStepOfExposureDoublesFaintLight) {
    const auto level = [](const char* exposure) {
        return std::pow(
            inWhite("square", {"system.restriction=none", "view.zoom=2", "look.gamma=3", exposure}).sum(), 3);
    };
    EXPECT_NEAR(level("look.exposure=-7") / level("look.exposure=-8"), 2, 0.1);
}

TEST(Look, EachPaneIsThePictureOfItsOwnScene) {
    const Scene both =
        sceneOf("removal", {"size=512x256", "look.plain=true", "panes=[{ depth = 1 }, { depth = 2 }]"});
    const Raster picture = rendered(both).raster();
    std::array<double, 2> areas{};
    for (size_t i = 0; i < picture.values.size(); ++i)
        areas[i % 512 / 256] += picture.values[i];
    EXPECT_NEAR(areas[1] / areas[0], 0.75, 0.01);
}

TEST(Look, GivesEachCornerItsOwnColour) {
    const Scene scene =
        sceneOf("removal", {"depth=1", "look.palette=[\"#ff0000\", \"#ffffff\", \"#0000ff\"]"});
    const Image image = rendered(scene);
    const Affine toPixels = approximate(viewOf(scene).toPixels());
    EXPECT_EQ(image.at(toPixels(Point(0.25, 0.1))), glm::ivec4(255, 0, 0, 255));
    EXPECT_EQ(image.at(toPixels(Point(0.75, 0.1))), glm::ivec4(255, 255, 255, 255));
    EXPECT_EQ(image.at(toPixels(Point(0.5, 0.55))), glm::ivec4(0, 0, 255, 255));
}

TEST(Look, AMarkerIsOneFlatColour) {
    const Image image =
        rendered(sceneOf("sierpinski", {"size=900x900", "chaos.points=1", "view.center=0,0", "view.span=1"}));
    for (int i = -8; i < 8; ++i)
        for (const int sign : {1, -1})
            EXPECT_EQ(image.at({450.5 + i, 450 + sign * (i + 0.5)}), glm::ivec4(255, 0x45, 0x45, 255)) << i;
}

TEST(Look, ASystemWithAMapThatGrowsDoesNotBurnOut) {
    const Raster picture = inWhite(
        "fern",
        {"system.maps=[[0.5,0,0,0.5,0,0,0.45],[0.5,0,0,0.5,0.5,0,0.45],[1.3,0.4,-0.4,1.1,0,0.5,0.1]]"});
    const auto above = [&](float level) {
        return std::ranges::count_if(picture.values, [&](float value) { return value > level; });
    };
    EXPECT_LT(above(250), above(20) / 5);
    EXPECT_GT(above(128), above(20) / 10);
}

TEST(Look, AFittedFigureStaysClearOfItsCaptionAndASavedViewStaysPut) {
    const Scene bare = sceneOf("removal", {"size=640x360"}),
                captioned = sceneOf("removal", {"size=640x360", "caption=Words"});
    FigureCache figures;
    const View view = sharedView(captioned, bare.size, figures);
    EXPECT_GT(approximate(view.toPixels())(Point(0, 0)).y, captionStrip(captioned, bare.size));
    EXPECT_LT(approximate(view.toPixels())(Point(0.5, std::sqrt(0.75))).y, 360);
    EXPECT_EQ(sharedView(sceneOf("removal", {"caption=Words", "view.span=2"}), bare.size, figures)
                  .camera.offsetOf(viewOf(bare).camera.centre),
              Point(0));
}

} // namespace
} // namespace gasket
