#include "check/exact.h"
#include "figures/editing/handles.h"
#include "support/pictures.h"

namespace gasket {
namespace {

/// A generator's maps, worked out on paper.
struct KnownCurve {
    const char* preset;
    const char* maps;
    std::vector<Point> hull;
};

const std::vector<KnownCurve> knownCurves{
    {"koch-curve",
     R"x([["1/3",0,0,"1/3",0,0,1],["1/6","-sqrt(3)/6","sqrt(3)/6","1/6","1/3",0,1],["1/6","sqrt(3)/6","-sqrt(3)/6","1/6",0.5,"sqrt(3)/6",1],["1/3",0,0,"1/3","2/3",0,1]])x",
     {{0, 0}, {1, 0}, {0.5, 0.3}}},
    {"heighway",
     "[[0.5,-0.5,0.5,0.5,0,0,1],[-0.5,-0.5,0.5,-0.5,1,0,1]]",
     {{-0.4, -0.4}, {1.2, -0.4}, {1.2, 0.7}, {-0.4, 0.7}}}};

TEST(Generators, AgreeWithTheirMapsAThousandDigitsDown) {
    for (const KnownCurve& curve : knownCurves) {
        const KnownSystem known{sceneOf("fern", {std::string("system.maps=") + curve.maps}).system.maps,
                                mapped(curve.hull, [](Point corner) { return placeOf(corner); })};
        const Framing view = viewAtRandomAddress(known, "1e-1000", 7);
        const Raster answer = exactMeasure(known, view, {256, 256});
        ASSERT_GT(litPixels(answer), 100);
        for (const char* mode : {"mode=chaos", "mode=outline"}) {
            Scene scene = sceneOf(curve.preset, {mode, "look.plain=true"});
            scene.view = view;
            EXPECT_EQ(strayPixels(rendered(scene).raster(), answer, 2), 0) << curve.preset << ' ' << mode;
        }
    }
}

double lengthOfLine(const Scene& scene) {
    const Picture picture = pictureOf(scene);
    const double pixels = totalOf(picture.geometry().drawing.strokes, [](const auto& stroke) {
        return glm::distance(Point(stroke.from), Point(stroke.to));
    });
    return pixels * viewOf(scene).camera.span.toDouble() / scene.size.height;
}

TEST(Generators, GrowALineLevelByLevel) {
    for (const int depth : {0, 1, 3})
        EXPECT_NEAR(lengthOfLine(sceneOf("koch-curve", {fmt::format("depth={}", depth)})),
                    std::pow(4.0 / 3, depth), 1e-4);
    // A third is kept, a third is left out, and two are copied: 1, then 1/3 + 2/3, and so on.
    const Scene kept =
        sceneOf("koch-curve", {"system.segments=[\"kept\",\"plain\",\"both\",\"gap\"]", "depth=3"});
    EXPECT_NEAR(lengthOfLine(kept), 1, 1e-4);
    EXPECT_EQ(pictureOf(kept).geometry().drawing.strokes.size(), 1 + 2 + 4 + 8);
}

TEST(Generators, ReplayAsOneUnbrokenLine) {
    const std::vector<Scene> curves{
        sceneOf("heighway", {"depth=9"}), sceneOf("gosper", {"depth=3"}),
        sceneOf("koch-curve", {R"(system.segments=["kept","both","reversed","mirrored"])", "depth=4"})};
    for (Scene scene : curves) {
        scene.replay = 0.7;
        const std::vector<Stroke> strokes = pictureOf(scene).geometry().drawing.strokes;
        ASSERT_GT(strokes.size(), 50U);
        for (size_t i = 1; i < strokes.size(); ++i)
            ASSERT_LT(glm::distance(strokes[i - 1].to, strokes[i].from), 1e-3) << scene.title << ' ' << i;
    }
}

TEST(Generators, SnapToExactNumbers) {
    for (const char* grid : {"show.grid=triangular", "show.grid=none"}) {
        Scene scene =
            sceneOf("koch-curve", {grid, "system.generator=[[0,0],[\"1/3\",0],[0.4,0.1],[\"2/3\",0],[1,0]]"});
        const Handles all = generatorHandles(scene, {.snapReach = 0.01});
        std::ranges::find(all.handles, Point(0.4, 0.1), &Handle::world)->moveTo(scene, {0.503, 0.285});
        const ExactPoint apex = exactPointOf(scene.system.generator.points[2], 4000);
        EXPECT_EQ(apex.x, 0.5) << grid;
        EXPECT_LT(mpfr::abs(12 * apex.y * apex.y - 1), Number("1e-1100").real(64)) << grid;
    }
}

TEST(Generators, ThatMakeNoFigureAreRefusedByCause) {
    const auto refusalWith = [](const std::string& setting) {
        return refusalOf([&] { checkDrawable(sceneOf("koch-curve", {setting})); });
    };
    EXPECT_THAT(refusalWith("system.generator=[[0,0],[1,0]]"), HasSubstr("at least 3"));
    EXPECT_THAT(refusalWith("system.generator=[[0,0],[1,1],[0,0]]"), HasSubstr("ends where it starts"));
    EXPECT_THAT(refusalWith("system.generator=[[0,0],[0,2],[1,0]]"), HasSubstr("segment 1 must be shorter"));
    EXPECT_THAT(refusalWith("system.segments=[\"gap\"]"), HasSubstr("4 segments"));
}

} // namespace
} // namespace gasket
