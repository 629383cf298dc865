#include "math/polyhedron.h"

#include "math/polygon.h"

#include <set>

namespace gasket {

std::vector<Point3> convexHull(const std::vector<Point3>& points, double tolerance) {
    constexpr int reach = 3, side = 2 * reach + 1;
    std::set<size_t> outermost;
    for (int i = 0; i < side * side * side && !points.empty(); ++i) {
        const glm::ivec3 cell = glm::ivec3(i % side, i / side % side, i / side / side) - reach;
        if (std::max({std::abs(cell.x), std::abs(cell.y), std::abs(cell.z)}) < reach)
            continue;
        // A little askew, or the middle of an edge could tie with its ends.
        const Point3 direction = glm::normalize(Point3(cell) + Point3(0.011, 0.017, 0.029));
        size_t best = 0;
        for (size_t k = 1; k < points.size(); ++k)
            best = glm::dot(points[k] - points[best], direction) > tolerance ? k : best;
        outermost.insert(best);
    }
    return mapped(outermost, [&](size_t index) { return points[index]; });
}

std::vector<Face> facesOf(std::span<const Point3> points) {
    const double tolerance = 1e-9 * boundOf(points).radius();
    std::set<Face> faces;
    const auto consider = [&](Point3 origin, Point3 normal, Point3 along) {
        const auto heightOf = [&](Point3 point) { return glm::dot(point - origin, normal); };
        if (std::ranges::any_of(points, [&](Point3 point) { return heightOf(point) > tolerance; }) ||
            std::ranges::none_of(points, [&](Point3 point) { return heightOf(point) < -tolerance; }))
            return;
        const auto flat = [&](Point3 p) {
            return Point(glm::dot(p, along), glm::dot(p, glm::cross(normal, along)));
        };
        const auto isOnFace = [&](Point3 point) { return heightOf(point) >= -tolerance; };
        std::vector<Point> inPlane;
        for (const Point3 point : points)
            if (isOnFace(point))
                inPlane.push_back(flat(point));
        Face face;
        for (const Point corner : convexHull(inPlane, tolerance)) {
            const auto isThere = [&](Point3 p) {
                return isOnFace(p) && glm::distance(flat(p), corner) <= tolerance;
            };
            face.push_back(static_cast<int>(std::ranges::find_if(points, isThere) - points.begin()));
        }
        std::rotate(face.begin(), std::ranges::min_element(face), face.end());
        if (face.size() > 2)
            faces.insert(face);
    };
    for (size_t i = 0; i < points.size(); ++i)
        for (size_t j = 0; j < i; ++j)
            for (size_t k = 0; k < j; ++k) {
                const Point3 side = points[j] - points[i], normal = glm::cross(side, points[k] - points[i]);
                if (glm::length(normal) > 1e3 * tolerance * glm::length(side))
                    for (const double sign : {1, -1})
                        consider(points[i], sign * glm::normalize(normal), glm::normalize(side));
            }
    return {faces.begin(), faces.end()};
}

Ball ballAround(std::span<const Point3> points) {
    Point3 mean(0);
    for (const Point3 point : points)
        mean += point / static_cast<double>(points.size());
    const Point3 middle = boundOf(points).centre();
    std::array<Ball, 2> balls{{{middle}, {{mean.x, (mean.y + middle.y) / 2, mean.z}}}};
    for (Ball& ball : balls)
        for (const Point3 point : points)
            ball.radius = std::max(ball.radius, glm::distance(point, ball.centre));
    return balls[1].radius < 0.97 * balls[0].radius ? balls[1] : balls[0];
}

} // namespace gasket
