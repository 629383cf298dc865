#include "math/support_line.h"

#include <limits>
#include <numbers>

namespace gasket {

Point cornerOf(const SupportLine& first, const SupportLine& second) {
    const Point across = second.distance * first.outward - first.distance * second.outward;
    return Point(-across.y, across.x) / cross(first.outward, second.outward);
}

std::array<SupportLine, 4> supportLinesOf(std::span<const Point> points) {
    // Steps of 15 degrees suit the triangle and the square exactly.
    constexpr size_t ways = 24, widestTurn = 9;
    std::array<SupportLine, ways> all{};
    for (size_t i = 0; i < ways; ++i) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(i) / ways;
        all[i] = {{std::cos(angle), std::sin(angle)}, std::numeric_limits<double>::lowest()};
        for (const Point point : points)
            all[i].distance = std::max(all[i].distance, glm::dot(point, all[i].outward));
    }
    // Twice the area between the origin, a corner, and the nearest point of each support line there.
    std::array<std::array<double, widestTurn + 1>, ways> kites{};
    for (size_t i = 0; i < ways; ++i)
        for (size_t turn = 1; turn <= widestTurn; ++turn) {
            const SupportLine &first = all[i], &second = all[(i + turn) % ways];
            kites[i][turn] = cross(first.distance * first.outward - second.distance * second.outward,
                                   cornerOf(first, second));
        }

    std::array<SupportLine, 4> best{};
    double least = std::numeric_limits<double>::infinity();
    for (size_t a = 0; a < widestTurn; ++a)
        for (size_t b = a + 1; b <= a + widestTurn; ++b)
            for (size_t c = b + 1; c < std::min(ways, b + widestTurn + 1); ++c)
                for (size_t d = std::max(c + 1, a + ways - widestTurn);
                     d < std::min(ways, c + widestTurn + 1); ++d)
                    if (const double area =
                            kites[a][b - a] + kites[b][c - b] + kites[c][d - c] + kites[d][a + ways - d];
                        area < least) {
                        least = area;
                        best = {all[a], all[b], all[c], all[d]};
                    }
    return best;
}

} // namespace gasket
