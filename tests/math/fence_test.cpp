#include "base/random.h"
#include "math/support_line.h"

#include <gtest/gtest.h>

namespace gasket {
namespace {

std::vector<Point> cornersAround(const std::vector<Point>& points) {
    const std::array<SupportLine, 4> supports = supportLinesOf(points);
    std::vector<Point> corners(supports.size());
    for (size_t i = 0; i < supports.size(); ++i)
        corners[i] = cornerOf(supports[i], supports[(i + 1) % supports.size()]);
    return corners;
}

TEST(Fences, FitATriangleAndATurnedSquareExactly) {
    EXPECT_NEAR(signedArea(cornersAround({{0, 0}, {1, 0}, {0.5, std::sqrt(0.75)}})), std::sqrt(3.0) / 4,
                1e-12);
    EXPECT_NEAR(signedArea(cornersAround({{4, 0}, {5, 1}, {4, 2}, {3, 1}})), 2, 1e-12);
}

TEST(Fences, HoldAnyPointsInNoMoreThanTheirBox) {
    Random random(1);
    for (size_t count = 1; count < 100; ++count) {
        std::vector<Point> points(count);
        for (Point& point : points)
            point = {random.unit() - 0.2, 3 * random.unit()};
        const std::vector<Point> corners = cornersAround(points);
        const Point box = boundOf(points).size();
        EXPECT_LE(signedArea(corners), box.x * box.y + 1e-12);
        for (size_t i = 0; i < corners.size(); ++i)
            for (const Point point : points)
                ASSERT_GE(cross(corners[(i + 1) % corners.size()] - corners[i], point - corners[i]), -1e-12);
    }
}

} // namespace
} // namespace gasket
