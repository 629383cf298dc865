#include "check/checks.h"
#include "figures/editing/system_panel.h"
#include "math/polygon.h"
#include "support/commands.h"
#include "support/pictures.h"
#include "support/scenes.h"
#include <fmt/format.h>

namespace gasket {
namespace {

/// The share of the hull of a parallel view of the corners that the solid leaves bare.
double bareShareOf(const std::string& name, const std::string& jump) {
    const Scene scene = sceneOf(
        name, {"system.jump=" + jump, "size=160x120", "look.perspective=false", "look.background=black"});
    const View view = viewOf(scene);
    std::vector<Point> corners;
    for (const Place& corner : scene.system.vertices)
        corners.push_back(view.pixelAt(view.camera.offsetInSpace(exactPoint3Of(corner, 64))));
    const std::vector<Point> hull = convexHull(corners, 0.01);
    const Raster picture = rendered(scene).raster();
    double bare = 0;
    for (int y = 0; y < scene.size.height; ++y)
        for (int x = 0; x < scene.size.width; ++x)
            bare += isInside(Point(x, y) + 0.5, hull) && picture.at(x, y) == 0 ? 1 : 0;
    return bare / signedArea(hull);
}

TEST(OverlappingSolids, FillTheHullOfTheirCorners) {
    EXPECT_LT(bareShareOf("menger", "1/3"), 0.01);
    for (const char* jump : {"0.01", "0.15", "1.9"})
        EXPECT_LT(bareShareOf("tetrahedron", jump), 0.01) << jump;
}

TEST(Removal, TakesWhatTheFiguresOwnMapsLeaveOut) {
    for (int depth = 0; depth <= 3; ++depth) {
        const Scene scene =
            sceneOf("carpet", {"mode=removal", "view.span=2", "depth=" + std::to_string(depth)});
        EXPECT_NEAR(measured(scene, renderer()).sum() / (128 * 128), std::pow(8.0 / 9, depth), 0.005);
    }
    const Scene deep =
        sceneOf("carpet", {"mode=removal", "view.center=1/3,1/3", "view.span=1e-50", "depth=3"});
    EXPECT_NEAR(measured(deep, renderer()).sum() / (256 * 256), 0.75, 0.005) << "a corner of the first hole";
}

TEST(RestrictedGame, IsTheSameAsMaps) {
    const Scene corners = sceneOf("square", {"chaos.points=1e6"});
    Scene maps = corners;
    spellOutMaps(maps);
    EXPECT_LT(misplacedShare(measured(maps, renderer()), measured(corners, renderer()), 16), 0.02);
}

TEST(Look, AWidePointIsAsBrightAsANarrowOne) {
    const Scene point = sceneOf("sierpinski", {"system.maps=[[0.5,0,0,0.5,0,0,1]]", "look.point_size=48"});
    EXPECT_GT(rendered(point).raster().at(140, 128), 200);
}

TEST(Look, CantorsSetIsBarsOverItsThirds) {
    for (const char* mode : {"mode=chaos", "mode=duplication"}) {
        const Raster picture =
            rendered(sceneOf("sierpinski", {mode, "system.vertices=0,0 1,0", "system.jump=2/3", "view.span=1",
                                            "size=243x243", "look.markers=false"}))
                .raster();
        EXPECT_GT(picture.at(80, 130), 150) << mode;
        EXPECT_LT(picture.at(120, 130), 30) << mode;
        EXPECT_LT(picture.at(80, 150), 30) << mode;
    }
}

TEST(Plants, ATreeWithTheBooksWidthsIsNoBall) {
    Scene scene = opened(
        "tree.txt", "axiom: A(1,10)\nA(l,w) -> !(w)F(l)[&(45)A(l*0.6,w*0.707)]/(137.5)A(l*0.9,w*0.707)\n");
    scene.size = {128, 128};
    scene.look.background = Colour(0);
    EXPECT_THAT(litPixels(rendered(scene).raster()), AllOf(testing::Gt(300), testing::Lt(128 * 128 / 4)));
}

TEST(Plants, ContextsPassOverLongRunsOfIgnoredSymbols) {
    // A million of them, each of which looks back. Searching from each would take hours.
    const Scene scene = sceneOf("koch", {"lsystem.axiom=BX",
                                         "lsystem.ruler=", "lsystem.rules=#ignore: X\nB < X -> XX\nB -> B\n",
                                         "lsystem.draws=B", "depth=20"});
    EXPECT_EQ(pictureOf(scene).facts.at(0).value, "1,048,577");
}

TEST(Flames, AreDrawnAtSizesPastOneBufferAndRefusedAtAnAbsurdQuality) {
    EXPECT_TRUE(succeeded(
        runGasket("record bloom --size 4096x2160 --points 1e5 --loop --fps 1 --seconds 1 -o %d.png")));
    for (const std::string cells : {"4", "12"})
        ASSERT_TRUE(succeeded(runGasket(
            fmt::format("render ember --size 32x32 --set flame.supersample={0} -o {0}.png", cells))));
    EXPECT_EQ(readPng("12.png"), readPng("4.png"));
    EXPECT_THAT(refusalOf([] {
                    opened("a.flame", R"(<flame quality="1e9"><xform weight="1" linear="1"/></flame>)");
                }),
                HasSubstr("quality"));
}

} // namespace
} // namespace gasket
