#include "support/pictures.h"
#include "ui/state/navigator.h"

namespace gasket {
namespace {

void expectFullPicturesAfterDives(std::initializer_list<const char*> presets) {
    for (const char* name : presets) {
        Scene scene = sceneOf(name, {"size=128x128"});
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

TEST(Navigator, DivesOnWithAFullPictureInView) {
    expectFullPicturesAfterDives({"sierpinski", "removal"});
}

TEST(NavigatorSweep, DivesOnInTheOtherModes) {
    expectFullPicturesAfterDives({"fern", "arrowhead", "pascal"});
}

} // namespace
} // namespace gasket
