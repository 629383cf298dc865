#include "compose/layout.h"
#include "film/film.h"
#include "support/commands.h"
#include "support/detail.h"

#include <fmt/format.h>

namespace gasket {
namespace {

Image pictureFrom(const std::string& options) {
    EXPECT_TRUE(succeeded(runGasket(fmt::format("render {} --size 96x72 -o view.png", options))));
    return readPng("view.png");
}

TEST(EmptyViews, AColouredHoleIsNotTheFigure) {
    for (const char* options :
         {"curvatures --zoom 1e20", "removal --set removal.holes=true --depth auto --zoom 1e20",
          "bent --set mode=removal --set removal.holes=true --set system.bend=0.5 --zoom 1e9"})
        EXPECT_GT(detailIn(pictureFrom(options)), 0.05) << options;
    EXPECT_TRUE(failedWith(runGasket("render curvatures --center 0.5,0 --span 0.1 --size 32x24 -o a.png"), 0,
                           "nothing of the figure"));
}

TEST(EmptyViews, AFlamesGlareIsNotTheFigure) {
    EXPECT_GT(detailIn(pictureFrom("bloom --zoom 200 --points 2e6")), 0.02);
}

TEST(EmptyViews, AreAimedInAFileAndInASlideAsByTheOption) {
    writeAtomically("still.toml", "format = 1\nsystem.jump = 0.6\nview.zoom = 1e9");
    writeAtomically("talk.toml",
                    "format = 1\nsystem.jump = 0.6\n[[keyframes]]\n[[keyframes]]\nview.zoom = 1e9");
    const Image byOption = pictureFrom("--jump 0.6 --zoom 1e9");
    EXPECT_GT(detailIn(byOption), 0.05);
    EXPECT_EQ(pictureFrom("still.toml"), byOption);
    EXPECT_EQ(pictureFrom("talk.toml --slide 2"), byOption);
    EXPECT_THAT(runGasket("show talk.toml").errors, HasSubstr("slide 2: the middle of the figure is empty"));

    Scene talk = Catalogue::open("talk.toml").scene(0);
    talk.size = {96, 72};
    const Film film = planFilm(talk, {}, nullptr);
    Scene last = film.shot(film.frames - 1).nearest();
    last.size = talk.size;
    EXPECT_GT(detailIn(rendered(last)), 0.05);
}

TEST(EmptyViews, ADiveFromAnAimedViewStaysOnTheFigure) {
    const Film film = planFilm(sceneOf("removal", {"size=96x72", "depth=auto", "view.zoom=1e4"}),
                               {.toZoom = Number("1e12")}, nullptr);
    for (const long frame : {0L, film.frames - 1})
        EXPECT_GT(detailIn(rendered(film.shot(frame).scene)), 0.05) << frame;
}

TEST(EmptyViews, ADiveIntoAFixedDepthEndsOnSeveralShapes) {
    for (const char* name : {"outline", "removal", "koch", "pascal", "tetrahedron"}) {
        Scene scene = sceneOf(name, {"size=96x72", "depth=4"});
        scene.mode = scene.mode == "chaos" ? "removal" : scene.mode;
        const Film film = planFilm(scene, {}, nullptr);
        const Scene last = film.shot(film.frames - 1).scene;
        EXPECT_LT(viewOf(last).camera.span, viewOf(scene).camera.span) << name;
        // At a depth of 4, the smallest shape of any of these is over a hundredth of the figure.
        EXPECT_GT(viewOf(last).camera.span, viewOf(scene).camera.span / 30) << name;
        EXPECT_THAT(film.note, HasSubstr("the depth is fixed")) << name;
    }
}

TEST(EmptyViews, PanesOfDifferentFiguresAreAllWhole) {
    const Scene scene = sceneOf("sierpinski", {"panes=[{}, {system.vertices=[[2,0],[5,0],[3,4]]}]"});
    FigureCache figures;
    const View view = sharedView(scene, scene.size, figures);
    for (const Point corner : {Point(0, 0), Point(5, 0), Point(3, 4)})
        EXPECT_TRUE(view.clip.contains(approximate(view.toPixels())(corner)));
}

} // namespace
} // namespace gasket
