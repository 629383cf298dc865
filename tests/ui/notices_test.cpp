#include "support/scenes.h"
#include "support/sitting.h"

namespace gasket {
namespace {

TEST(Notices, OfferTheWayBackFromEmptySpace) {
    Sitting sitting("sierpinski");
    EXPECT_FALSE(Sitting::shows("Back to the figure"));
    sitting.editor().setView({.centre = placeOf({0.5, 0.3}), .span = Number(0.01)});
    sitting.run(0.5);
    sitting.click("Back to the figure");
    sitting.run(0.5);
    EXPECT_FALSE(Sitting::shows("Back to the figure"));
    Scene scene = sitting.scene();
    scene.size = {64, 64};
    EXPECT_GT(litPixels(measured(scene, renderer())), 50);
}

} // namespace
} // namespace gasket
