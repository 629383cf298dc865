#include "figures/picture/picture.h"

#include "math/polygon.h"

#include <algorithm>

namespace gasket {

void Drawing::fill(std::span<const Point> polygon, Ink ink, const Box& clip, bool plain) {
    const Box bound = boundOf(polygon);
    std::vector<Point> clipped;
    if (!clip.contains(bound.low) || !clip.contains(bound.high)) {
        clipped = clipPolygon(std::vector(polygon.begin(), polygon.end()), clip);
        if (clipped.empty())
            return;
    }
    const double area = std::abs(signedArea(polygon));
    const double length = std::max(bound.size().x, bound.size().y);
    if (!clipped.empty())
        polygon = clipped;
    if (area >= length * (plain ? 0.7 : 0.2) && area > 0) {
        polygons.push_back(
            {static_cast<uint32_t>(corners.size()), static_cast<uint32_t>(polygon.size()), ink});
        corners.insert(corners.end(), polygon.begin(), polygon.end());
        return;
    }
    const auto farthestFrom = [&](Point from) {
        return std::ranges::max(polygon, {}, [&](Point p) { return glm::distance(p, from); });
    };
    const Point end = farthestFrom(polygon[0]);
    if (plain && length < 2)
        dot(bound.centre(), 1, ink);
    else
        strokes.push_back({end, farthestFrom(end), 0.6F, ink});
}

void Drawing::stroke(Point from, Point to, double width, Ink ink, const Box& clip) {
    if ((clip.contains(from) && clip.contains(to)) || clipSegment(from, to, clip))
        strokes.push_back({from, to, static_cast<float>(width), ink});
}

void Drawing::replay(double share, size_t first) {
    const double drawn = share * static_cast<double>(strokes.size() - first);
    strokes.resize(first + static_cast<size_t>(std::ceil(drawn)));
    if (const double part = glm::fract(drawn); part > 0)
        strokes.back().to = glm::mix(strokes.back().from, strokes.back().to, part);
}

void forEachLandmark(const Picture& picture, const Box& box, const std::function<void(Point)>& visit) {
    const auto offer = [&](Point point) {
        if (box.contains(point))
            visit(point);
    };
    if (picture.measure && !picture.measure->game.isInSpace())
        for (const Patch& patch : picture.measure->patches)
            offer(patch.map(std::get<Rules<Plane>>(picture.measure->game.rules).start));
    for (const Stroke& stroke : picture.drawing.strokes)
        offer(glm::mix(stroke.from, stroke.to, 0.5));
    for (const Polygon& polygon : picture.drawing.polygons)
        offer(glm::mix(picture.drawing.corners[polygon.first],
                       picture.drawing.corners[polygon.first + polygon.count / 2], 0.5));
    for (const CellGrid& grid : picture.grids) {
        // About every third pixel; odd, so as not to fall in step with a chequered pattern.
        const int stride = static_cast<int>(3 / meanScale(grid.toPixels)) | 1;
        for (int row = 0; row < grid.rows; row += stride)
            for (int column = 0; column < grid.columns; column += stride)
                if (grid.cells[static_cast<size_t>(row) * grid.columns + column].a > 0)
                    offer(grid.toPixels(Point(column + 0.5, row + 0.5)));
    }
}

std::optional<Point> nearestLandmark(const Picture& picture, const Box& box, Point target) {
    std::optional<Point> nearest;
    forEachLandmark(picture, box, [&](Point point) {
        if (!nearest || glm::distance(point, target) < glm::distance(*nearest, target))
            nearest = point;
    });
    return nearest;
}

} // namespace gasket
