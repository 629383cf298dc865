#include "support/sitting.h"

namespace gasket {
namespace {

TEST(Tiling, TheWheelAndTheDiveCarryOnOutwards) {
    Sitting sitting("sierpinski", {{640, 480}});
    sitting.type("u");
    sitting.run(7);
    sitting.type("u");
    const double risen = sitting.editor().doublings();
    EXPECT_LT(risen, -5);
    sitting.send({.kind = Event::Kind::Move, .at = Sitting::placeOf("canvas")});
    sitting.send({.kind = Event::Kind::Scroll, .at = {0, -6}});
    sitting.run(1);
    EXPECT_NEAR(sitting.editor().doublings(), risen - 3, 0.1);
    sitting.type("5"); // an L-system has no outward
    EXPECT_NEAR(sitting.editor().doublings(), 0, 0.01);
}

TEST(Tiling, ACopyIsDraggedInItsRulesPictureAndSnapsBack) {
    Sitting sitting("chair", {{1024, 900}});
    sitting.click("Figure");
    const Point start = Sitting::placeOf("The rule of chair");
    sitting.drag(start, start + Point(29, 0));
    const Affine moved = affineOf(sitting.scene().system.sets[0].copies[1].map);
    EXPECT_GT(moved.e, 0.7);
    EXPECT_EQ(moved.f, 0.5);
    sitting.drag(start + Point(29, 0), start + Point(1, 2));
    EXPECT_EQ(sitting.scene().system, preset("chair").system);
}

} // namespace
} // namespace gasket
