#include "film/film.h"
#include "film/flight.h"
#include "film/timeline.h"
#include "support/pictures.h"

namespace gasket {
namespace {

Camera cameraAt(const Shot& shot) {
    return viewOf(shot.scene).camera;
}

TEST(Dive, KeepsOneRateAcrossHundredsOfDecades) {
    const Scene scene = sceneOf("sierpinski", {"view.center=5/14,sqrt(3)/14", "view.span=1"});
    const Film film = planFilm(scene, {.seconds = 10.1, .fps = {10, 1}, .toSpan = Number("1e-500")}, nullptr);
    ASSERT_EQ(film.frames, 101);
    for (long frame = 0; frame < film.frames; ++frame) {
        const Shot shot = film.shot(frame);
        EXPECT_NEAR(log2Of(cameraAt(shot).span) * std::log10(2.0), -5.0 * double(frame), 1e-9);
        EXPECT_EQ(shot.scene.view.centre, scene.view.centre);
    }
}

TEST(Dive, AimsAtTheFigureWhenTheMiddleIsAHole) {
    const Film film = planFilm(sceneOf("carpet"), {.toZoom = Number("1e30")}, nullptr);
    EXPECT_THAT(film.note, HasSubstr("--center"));
    for (const long frame : {100L, 200L, film.frames - 1})
        EXPECT_TRUE(std::holds_alternative<Measure>(pictureOf(film.shot(frame).scene).body)) << frame;
}

TEST(Dive, AimsAtTheFernsLeavesAndNotAtAStem) {
    Scene scene = sceneOf("fern", {"view.zoom=1e100"});
    ASSERT_TRUE(aimIfEmpty(scene));
    EXPECT_GT(litPixels(measured(scene, renderer())), 10 * scene.size.width); // a line would light two
}

TEST(Loop, KeepsAGivenCentreThatRepeatsAndOtherwiseDoesNotRush) {
    const auto loopOf = [](const Scene& scene) {
        return planFilm(scene, {.seconds = 1, .loop = true}, [](const Scene&, const Scene&) { return true; });
    };
    EXPECT_EQ(loopOf(sceneOf("sierpinski", {"view.center=5/14,sqrt(3)/14"})).note,
              "one period zooms in 8 times");
    EXPECT_EQ(loopOf(sceneOf("sierpinski")).note, "one period zooms in 2 times");
}

TEST(Flight, PullsOutBetweenTwoDeepViewsWithoutAJump) {
    const Real span = Number("1e-200").real(64);
    const Bits bits = Camera::bitsFor(span);
    const Camera from{exact(Point(0, 0), bits), span}, to{exact(Point(1, 0), bits), span};
    EXPECT_GT(flightBetween(from, to, 0.5).span.toDouble(), 0.5);

    constexpr int steps = 4000;
    Camera before = from;
    for (int step = 1; step <= steps; ++step) {
        const Camera now = flightBetween(from, to, double(step) / steps);
        ASSERT_LT(glm::length(before.offsetOf(now.centre)), 0.2) << step;
        ASSERT_LT(std::abs(log2Of(now.span / before.span)), 0.4) << step;
        before = now;
    }
    EXPECT_LT(glm::length(to.offsetOf(before.centre)), 1e-6);
}

TEST(Timeline, SlidesNumbersAndDissolvesModes) {
    Timeline timeline({{{9, 1, Easing::Linear}, sceneOf("sierpinski", {"system.jump=0.5"})},
                       {{2, 1, Easing::Linear}, sceneOf("sierpinski", {"system.jump=0.7"})},
                       {{4, 1, Easing::Smooth}, sceneOf("pascal")}},
                      {256, 256});
    EXPECT_EQ(timeline.seconds(), 9);
    EXPECT_EQ(timeline.at(0.9).scene.system.jump.value(), 0.5);
    EXPECT_NEAR(timeline.at(1.5).scene.system.jump.value(), 0.55, 1e-12);
    EXPECT_FALSE(timeline.at(1.5).next.has_value());

    const Shot fading = timeline.at(5);
    EXPECT_EQ(fading.scene.mode, "chaos");
    EXPECT_EQ(fading.next.value().mode, "pascal");
    EXPECT_NEAR(fading.mix, 5.0 / 32, 1e-6); // 3t^2 - 2t^3 at a quarter
    EXPECT_EQ(timeline.at(9).scene.mode, "pascal");
}

TEST(Grow, BuildsEachFigureFromLittleToAll) {
    const auto film = [](const Scene& scene) {
        return planFilm(scene, {.seconds = 1, .fps = {5, 1}, .grow = true}, nullptr);
    };
    EXPECT_EQ(film(sceneOf("sierpinski", {"chaos.points=10000"})).shot(2).scene.of<Chaos>().points, 100);
    EXPECT_EQ(film(sceneOf("removal", {"depth=8"})).shot(2).scene.depth, 4);
    EXPECT_EQ(film(sceneOf("arrowhead")).shot(1).scene.replay, 0.25);
    EXPECT_EQ(film(sceneOf("rule30")).shot(4).scene, sceneOf("rule30"));
}

TEST(Dive, KeepsTheFigureInEveryHalfOfTheFrame) {
    for (const char* name : {"sierpinski", "carpet", "pentagon", "removal", "arrowhead"}) {
        const Film film = planFilm(sceneOf(name, {"size=128x72"}), {.fps = {6, 1}}, nullptr);
        int full = 0;
        for (long frame = 0; frame < film.frames; ++frame) {
            const Raster picture = rendered(film.shot(frame).scene).raster();
            std::array<int, 4> lit{};
            for (int y = 0; y < 72; ++y)
                for (int x = 0; x < 128; ++x)
                    for (const int half : {y / 36, 2 + x / 64})
                        lit[half] += picture.at(x, y) > 60 ? 1 : 0;
            full += std::ranges::min(lit) > 128 * 36 / 50 ? 1 : 0;
        }
        EXPECT_GE(10 * full, 9 * film.frames) << name;
    }
}

TEST(Timeline, TurnsAMapWithoutShrinkingIt) {
    const auto with = [](const std::string& map) {
        return sceneOf("fern", {"system.maps=[[0.5,0,0,0.5,0,0,1]," + map + "]"});
    };
    const Shot halfway =
        Transition(with("[0.5,0,0,0.5,0.5,0,1]"), with("[-0.5,0,0,-0.5,1,0,1]"), Easing::Linear, {64, 64})
            .at(0.5);
    const Map& map = halfway.scene.system.maps.at(1);
    EXPECT_NEAR(map.coefficients[0].value(), 0, 1e-12);
    EXPECT_NEAR(map.coefficients[1].value() * map.coefficients[2].value(), -0.25, 1e-12);
}

} // namespace
} // namespace gasket
