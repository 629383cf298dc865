#include "support/pictures.h"

namespace gasket {
namespace {

TEST(Outlines, GoRoundEachCopyOfAnySystem) {
    // The carpet at depth 1 is eight squares of side 1/3.
    const Scene scene = sceneOf("carpet", {"mode=outline", "depth=1", "size=64x64"});
    const double scale = approximate(viewOf(scene).toPixels()).a;
    const Picture picture = pictureOf(scene);
    EXPECT_EQ(picture.geometry().drawing.strokes.size(), 32U);
    for (const Stroke& side : picture.geometry().drawing.strokes)
        EXPECT_NEAR(glm::distance(side.from, side.to), scale / 3, 1e-3);
}

TEST(Outlines, LieOnTheFigureThatTheOtherModesDraw) {
    for (const char* name : {"fern", "bent", "apollonian", "tetrahedron"}) {
        const auto rasterIn = [&](const std::string& mode) {
            return rendered(sceneOf(name, {"size=64x64", "look.plain=true", "mode=" + mode})).raster();
        };
        const Raster outlines = rasterIn("outline");
        EXPECT_GT(litPixels(outlines), 100) << name;
        EXPECT_LT(strayPixels(outlines, rasterIn("removal"), 2), litPixels(outlines) / 20) << name;
    }
}

TEST(Outlines, OfMapsThatDoNotShrinkAreTheTrianglesAsTheyWereSaved) {
    const Scene scene = sceneOf("outline", {"size=64x64", "system.maps=[[1,0,0,1,0,0,1],[1,0,0,1,1,0,1]]"});
    const Raster drawn = measured(scene, renderer());
    EXPECT_GT(litPixels(drawn), 100);
    EXPECT_EQ(strayPixels(drawn, measured(sceneOf("outline", {"size=64x64"}), renderer()), 0), 0);
}

TEST(Outlines, OfASolidAreItsEdgesAtAnyZoom) {
    // The middle of an edge along x, seen from the front.
    const Scene scene = sceneOf("tetrahedron", {"mode=outline", "depth=0", "size=33x33", "look.plain=true",
                                                "view.orbit=0,0", "view.center=1/2,0,0", "view.span=1e-30"});
    const Raster edge = rendered(scene).raster();
    EXPECT_EQ(litPixels(edge), 33);
    EXPECT_GT(edge.at(0, 16), 0);
}

} // namespace
} // namespace gasket
