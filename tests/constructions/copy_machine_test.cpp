#include "constructions/copies/duplication.h"
#include "formats/saving.h"
#include "support/bitmaps.h"
#include "support/commands.h"

namespace gasket {
namespace {

/// Three half-size copies in the unit square, of which the last is mirrored.
Scene copiedQuarters(std::vector<std::string> settings) {
    settings.insert(settings.begin(),
                    {"system.maps=[[0.5,0,0,0.5,0,0,1],[0.5,0,0,0.5,0.5,0,1],[-0.5,0,0,0.5,0.5,0.5,1]]",
                     "view.center=[0.5,0.5]", "view.span=1", "look.background=#000000"});
    Scene scene = sceneOf("duplication", settings);
    scene.picture = {.file = quartersFile(), .box = {Number(0), Number(0), Number(1), Number(1)}};
    scene.of<Duplication>().shape = Shape::Picture;
    return scene;
}

/// Follows the point back through the maps to the picture's own pixel.
glm::vec3 copiedColourAt(Point point, int depth) {
    for (int level = 0; level < depth; ++level) {
        if (point.x > 0.5 && point.y > 0.5)
            return glm::vec3(0);
        point = point.y > 0.5 ? Point(1 - 2 * point.x, 2 * point.y - 1) : glm::fract(2.0 * point);
    }
    return quarters({64, 64}).at(static_cast<int>(64 * point.x), static_cast<int>(64 * point.y));
}

/// The greatest error in the middle of any copy's quarter.
float worstCopiedError(const Image& image, int depth) {
    const int cells = 2 << depth;
    float worst = 0;
    for (int y = 0; y < cells; ++y)
        for (int x = 0; x < cells; ++x) {
            const Point point = (Point(x, y) + 0.5) / static_cast<double>(cells);
            worst = std::max(worst,
                             glm::distance(glm::vec3(image.at(256.0 * point)), copiedColourAt(point, depth)));
        }
    return worst;
}

TEST(CopyMachine, ShowsThePicturesOwnPixelsUnderEachWord) {
    for (const int depth : {0, 1, 2, 4})
        EXPECT_LT(worstCopiedError(rendered(copiedQuarters({fmt::format("depth={}", depth)})), depth), 3)
            << depth;
}

TEST(CopyMachine, IsTheSameAThousandLevelsDown) {
    const Scene deep =
        copiedQuarters({"depth=1003", "view.center=[\"2^-1001\",\"2^-1001\"]", "view.span=2^-1000"});
    EXPECT_LT(worstCopiedError(rendered(deep), 3), 3);
}

TEST(CopyMachine, KeepsATexelsColourAtAnyZoom) {
    const Image image = rendered(copiedQuarters({"depth=1", "view.center=[0.4,0.1]", "view.span=1e-300"}));
    EXPECT_EQ(glm::u8vec4(image.at({3, 250})), quarterColours[1]);
}

TEST(CopyMachine, HasItsPictureBehindAnyOtherFigure) {
    Scene scene = copiedQuarters({"mode=chaos", "chaos.points=1", "look.markers=false"});
    scene.show.picture = 0.5;
    EXPECT_LT(glm::distance(glm::vec3(rendered(scene).at({200, 60})), 0.5F * glm::vec3(quarterColours[1])),
              2);
}

TEST(CopiesInFiles, ReachAnSvgThatAnotherProgramDraws) {
    const TemporaryFolder folder;
    saveScene(copiedQuarters({"depth=2"}), folder / "a.gasket");
    ASSERT_TRUE(succeeded(runGasket("render", {folder / "a.gasket", "-o", folder / "a.svg"})));
    ASSERT_TRUE(succeeded(run({"rsvg-convert", folder / "a.svg", "-o", folder / "a.png"})));
    EXPECT_LT(worstCopiedError(readPng(folder / "a.png"), 2), 3);
}

} // namespace
} // namespace gasket
