#include "math/camera.h"
#include "scene/scene.h"
#include "support/property.h"

namespace gasket {
namespace {

Camera anyCamera() {
    const Real span = exp2Of(-anyReal(0, 30'000));
    const Bits bits = Camera::bitsFor(span);
    return {{Real(anyWhole(-9, 9), bits) / 7, Real(anyWhole(-9, 9), bits) / 3}, span, anyReal(-180, 180)};
}

RC_GTEST_PROP(Camera, HoldsThePointUnderTheCursorStill, ()) {
    const Camera camera = anyCamera();
    const Point cursor(anyReal(-1, 1), anyReal(-0.5, 0.5));
    RC_ASSERT(glm::distance(camera.zoomed(anyReal(0.1, 10), cursor).offsetOf(camera.pointAt(cursor)),
                            cursor) < 1e-12);
}

RC_GTEST_PROP(Camera, IsKeptByItsFramingAtAnyDepth, ()) {
    const Camera camera = anyCamera();
    const Camera back = cameraOf(framingOf(camera), {});
    RC_ASSERT(glm::length(camera.offsetOf(back.centre)) < 1e-10);
    RC_ASSERT(std::abs((back.span / camera.span).toDouble() - 1) < 1e-13);
}

TEST(Camera, StopsAtTheDeepestSpanAndComesBack) {
    Camera camera{exact(Point(0.5, 0), 160), 1};
    for (int step = 0; step < 40; ++step)
        camera = camera.zoomed(1e300, {0.1, 0.1});
    EXPECT_TRUE(camera.atDeepest());
    EXPECT_EQ(spanNumber(camera.span).text(), "1e-10000");
    EXPECT_EQ(spanNumber(camera.zoomed(0.5, {0, 0}).span).text(), "2e-10000");
}

} // namespace
} // namespace gasket
