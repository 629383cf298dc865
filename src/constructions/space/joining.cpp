#include "constructions/space/joining.h"

#include "base/error.h"

#include <algorithm>

namespace gasket {
namespace {

/// The grid is finer than a nozzle on a model of 80 mm, and within the limit of triangles for the usual
/// figures.
constexpr int cellsAcross = 200;
/// In cells. Parts any further apart would be lost in their own padding.
constexpr int mostThickening = 12;

/// Which points of a grid are inside the model. Those on its border never are.
class VoxelGrid {
public:
    explicit VoxelGrid(const Box3& bound)
        : step_(std::max({bound.size().x, bound.size().y, bound.size().z}) / cellsAcross),
          // A little off, so that no line of the grid runs along an edge of the model.
          origin_(bound.low - step_ * (double{mostThickening} + Point3(2.013, 2.027, 2.041))) {
        const glm::ivec3 size = glm::ivec3(bound.size() / step_) + 2 * (mostThickening + 4);
        strides_ = {1, size_t(size.x), size_t(size.x) * size.y};
        inside_.resize(strides_[2] * size.z);
    }

    /// Marks the points inside the triangles, by the winding number along each line in z.
    void fill(std::span<const Triangle> triangles) {
        std::vector<int16_t> crossings(inside_.size());
        for (const Triangle& triangle : triangles) {
            const Triangle seen{toGrid(triangle[0]), toGrid(triangle[1]), toGrid(triangle[2])};
            addCrossings(seen, crossings);
            markEdges(seen);
        }
        for (size_t i = strides_[2]; i < inside_.size(); ++i) {
            crossings[i] = static_cast<int16_t>(crossings[i] + crossings[i - strides_[2]]);
            if (crossings[i] > 0)
                inside_[i] = 1;
        }
    }

    void thicken() {
        const std::vector<uint8_t> before = inside_;
        for (size_t i = 0; i < before.size(); ++i)
            if (before[i] != 0)
                for (const size_t stride : strides_)
                    inside_[i - stride] = inside_[i + stride] = 1;
    }

    bool isInOnePiece() const {
        const auto first = static_cast<size_t>(std::ranges::find(inside_, 1) - inside_.begin());
        return std::ranges::count(reachedFrom(first), 1) == std::ranges::count(inside_, 1);
    }

    /// A closed hollow would be a second surface, and could not be emptied after printing.
    void fillHollows() {
        std::ranges::transform(reachedFrom(0), inside_.begin(),
                               [](uint8_t isOutside) { return 1 - isOutside; });
    }

    /// Meshes the surface by marching tetrahedra, six to a cell round its long diagonal.
    std::vector<Triangle> surface() const {
        std::vector<Triangle> triangles;
        for (size_t cell = 0; cell + strides_[0] + strides_[1] + strides_[2] < inside_.size(); ++cell) {
            std::array<size_t, 3> path = strides_;
            do {
                addCut({cell, cell + path[0], cell + path[0] + path[1], cell + path[0] + path[1] + path[2]},
                       triangles);
            } while (std::next_permutation(path.begin(), path.end()));
        }
        return triangles;
    }

private:
    Point3 toGrid(Point3 point) const { return (point - origin_) / step_; }
    size_t indexOf(glm::ivec3 at) const { return at.x + at.y * strides_[1] + at.z * strides_[2]; }
    Point3 placeOf(size_t i) const {
        return origin_ +
               step_ * Point3(glm::u64vec3(i % strides_[1], i % strides_[2] / strides_[1], i / strides_[2]));
    }

    void addCrossings(const Triangle& triangle, std::vector<int16_t>& crossings) const {
        const auto& [a, b, c] = triangle;
        const double area = cross(Point(b - a), Point(c - a));
        const Box3 box = boundOf(triangle);
        for (auto y = int(std::ceil(box.low.y)); y <= box.high.y && area != 0; ++y)
            for (auto x = int(std::ceil(box.low.x)); x <= box.high.x; ++x) {
                const Point p(x, y);
                const Point3 shares =
                    Point3(cross(Point(b) - p, Point(c) - p), cross(Point(c) - p, Point(a) - p),
                           cross(Point(a) - p, Point(b) - p)) /
                    area;
                if (std::min({shares.x, shares.y, shares.z}) < 0)
                    continue;
                int16_t& count =
                    crossings[indexOf({x, y, std::ceil(glm::dot(shares, Point3(a.z, b.z, c.z)))})];
                count = static_cast<int16_t>(area < 0 ? count + 1 : count - 1);
            }
    }

    /// Marks the points along a triangle's edges, so that a part thinner than a cell is not lost between the
    /// lines.
    void markEdges(const Triangle& triangle) {
        for (size_t i = 0; i < 3; ++i) {
            const Point3 from = triangle[i], to = triangle[(i + 1) % 3];
            const int steps = 1 + static_cast<int>(2 * glm::distance(from, to));
            for (int step = 0; step < steps; ++step)
                inside_[indexOf(glm::round(glm::mix(from, to, double(step) / steps)))] = 1;
        }
    }

    /// The points that can be reached from this one without crossing the surface.
    std::vector<uint8_t> reachedFrom(size_t start) const {
        std::vector<uint8_t> reached(inside_.size());
        std::vector<size_t> waiting{start};
        reached[start] = 1;
        while (!waiting.empty()) {
            const size_t at = waiting.back();
            waiting.pop_back();
            for (const size_t stride : strides_)
                for (const size_t next : {at - stride, at + stride})
                    if (next < inside_.size() && reached[next] == 0 && inside_[next] == inside_[start]) {
                        reached[next] = 1;
                        waiting.push_back(next);
                    }
        }
        return reached;
    }

    void addCut(std::array<size_t, 4> corners, std::vector<Triangle>& triangles) const {
        const auto count =
            std::partition(corners.begin(), corners.end(), [&](size_t i) { return inside_[i] != 0; }) -
            corners.begin();
        if (count == 0 || count == 4)
            return;
        const auto middle = [&](size_t in, size_t out) {
            return (placeOf(corners[in]) + placeOf(corners[out])) / 2.0;
        };
        const auto add = [&](Triangle triangle) {
            const Point3 outwards = placeOf(corners[3]) - placeOf(corners[0]);
            if (glm::dot(glm::cross(triangle[1] - triangle[0], triangle[2] - triangle[0]), outwards) < 0)
                std::swap(triangle[1], triangle[2]);
            triangles.push_back(triangle);
        };
        if (count == 1)
            return add({middle(0, 1), middle(0, 2), middle(0, 3)});
        if (count == 3)
            return add({middle(0, 3), middle(1, 3), middle(2, 3)});
        add({middle(0, 2), middle(0, 3), middle(1, 3)});
        add({middle(0, 2), middle(1, 3), middle(1, 2)});
    }

    double step_;
    Point3 origin_;
    std::array<size_t, 3> strides_{};
    std::vector<uint8_t> inside_;
};

} // namespace

std::vector<Triangle> joinedIntoOne(std::span<const Triangle> shells, const Box3& bound) {
    VoxelGrid grid(bound);
    grid.fill(shells);
    for (int thickening = 0; !grid.isInOnePiece(); ++thickening) {
        if (thickening == mostThickening)
            refuse("the parts lie too far apart to be joined by thickening them; a shorter jump brings them "
                   "closer");
        grid.thicken();
    }
    grid.fillHollows();
    return grid.surface();
}

} // namespace gasket
