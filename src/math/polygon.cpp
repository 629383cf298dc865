#include "math/polygon.h"

#include <algorithm>

namespace gasket {

double signedArea(std::span<const Point> polygon) {
    double twice = 0;
    for (size_t i = 2; i < polygon.size(); ++i)
        twice += cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
    return twice / 2;
}

bool isInside(Point point, std::span<const Point> polygon) {
    bool inside = false;
    for (size_t i = 0; i < polygon.size(); ++i) {
        const Point p = polygon[i];
        const Point q = polygon[(i + 1) % polygon.size()];
        if ((p.y > point.y) != (q.y > point.y) && point.x < p.x + (point.y - p.y) / (q.y - p.y) * (q.x - p.x))
            inside = !inside;
    }
    return inside;
}

Point farthestFrom(Point point, std::span<const Point> polygon) {
    return std::ranges::max(polygon, {}, [&](Point corner) { return glm::distance(corner, point); });
}

std::vector<Point> convexHull(std::vector<Point> points, double tolerance) {
    if (points.size() < 3)
        return points;
    std::ranges::sort(points, [](Point p, Point q) { return p.x < q.x || (p.x == q.x && p.y < q.y); });
    std::vector<Point> hull;
    for (int half = 0; half < 2; ++half) { // Andrew's monotone chain: below, then above
        const size_t start = hull.size();
        for (const Point& next : points) {
            while (hull.size() >= start + 2 &&
                   cross(hull.back() - hull[hull.size() - 2], next - hull.back()) <= 0)
                hull.pop_back();
            hull.push_back(next);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }

    std::vector<Point> kept{hull[0]};
    for (size_t i = 1; i < hull.size(); ++i) {
        const Point chord = hull[(i + 1) % hull.size()] - kept.back();
        const Point step = hull[i] - kept.back();
        const bool overshoots = glm::length(step) > glm::length(chord);
        if (overshoots || cross(step, chord) > tolerance * glm::length(chord))
            kept.push_back(hull[i]);
    }
    return kept;
}

} // namespace gasket
