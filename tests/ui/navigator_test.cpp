#include "support/pictures.h"
#include "ui/state/navigator.h"

namespace gasket {
namespace {

TEST(Navigator, DivesOnWithAFullPictureInView) {
    for (const char* name : {"sierpinski", "fern", "removal", "arrowhead", "pascal"}) {
        Scene scene = sceneOf(name);
        FigureCache figures;
        Figure& figure = figures.figureFor(scene);
        Navigator navigator;
        navigator.diveRate = 10;
        navigator.toggleDive();
        for (int frame = 0; frame < 400; ++frame) {
            const View view = figure.viewOf(scene, scene.size);
            scene.view =
                framingOf(navigator.advance(0.02, view, scene, figure, figure.draw(scene, view, {})));
        }
        EXPECT_LT(scene.view.span.value().value(), 1e-20) << name;
        EXPECT_GT(litPixels(measured(scene, renderer())), 6 * scene.size.width) << name; // a line lights two
    }
}

} // namespace
} // namespace gasket
