#include "figures/picture/picture.h"

#include "base/overloaded.h"
#include "math/polygon.h"

#include <algorithm>

namespace gasket {

namespace {

/// Two corners make one line.
size_t sidesOf(size_t corners) {
    return corners == 2 ? 1 : corners;
}

} // namespace

[[gnu::flatten]] void Drawing::fill(std::span<const Point> polygon, const Ink& ink, const Box& clip,
                                    bool plain) {
    const Box bound = boundOf(polygon);
    std::vector<Point> clipped;
    if (!clip.encloses(bound)) {
        clipped = clipPolygon(std::vector(polygon.begin(), polygon.end()), clip);
        if (clipped.empty())
            return;
    }
    const double area = std::abs(signedArea(polygon));
    const double length = std::max(bound.size().x, bound.size().y);
    if (!clipped.empty())
        polygon = clipped;
    if (area >= length * (plain ? 0.7 : 0.2) && area > 0) {
        Polygon& added = polygons.emplace_back(); // filled in place, as in `line`
        added.first = static_cast<uint32_t>(corners.size());
        added.count = static_cast<uint32_t>(polygon.size());
        added.ink = ink;
        corners.insert(corners.end(), polygon.begin(), polygon.end());
        return;
    }
    const Point end = farthestFrom(polygon[0], polygon);
    if (plain && length < 2)
        dot(bound.centre(), 1, ink);
    else
        line(end, farthestFrom(end, polygon), 0.6, ink);
}

[[gnu::flatten]] void Drawing::stroke(Point from, Point to, double width, const Ink& ink, const Box& clip) {
    if ((clip.contains(from) && clip.contains(to)) || clipSegment(from, to, clip))
        line(from, to, width, ink);
}

void Drawing::outline(std::span<const Point> polygon, double width, const Ink& ink, const Box& clip) {
    for (size_t i = 0; i < sidesOf(polygon.size()); ++i)
        stroke(polygon[i], polygon[(i + 1) % polygon.size()], width, ink, clip);
}

void Drawing::addClipped(const std::vector<ExactPoint>& polygon, double width, Ink ink, const Box& clip,
                         bool plain) {
    for (size_t i = 0; width > 0 && i < sidesOf(polygon.size()); ++i) {
        ExactPoint from = polygon[i];
        ExactPoint to = polygon[(i + 1) % polygon.size()];
        if (clipSegment(from, to, clip))
            stroke(approximate(from), approximate(to), width, ink, clip);
    }
    if (width > 0)
        return;
    if (const std::vector<Point> cut = approximate(clipPolygon(polygon, clip)); signedArea(cut) != 0)
        fill(cut, ink, clip.grown(1), plain);
}

void Drawing::replay(double share, size_t first) {
    const double drawn = share * static_cast<double>(strokes.size() - first);
    strokes.resize(first + static_cast<size_t>(std::ceil(drawn)));
    if (const double part = glm::fract(drawn); part > 0)
        strokes.back().to = glm::mix(strokes.back().from, strokes.back().to, part);
}

namespace {

using Offer = std::function<void(Point)>;

void offerLandmarks(const Measure& measure, const Offer& offer) {
    if (const auto* rules = std::get_if<Rules<Plane>>(&measure.game.rules))
        for (const Patch& patch : measure.patches)
            offer(patch.map(rules->start));
}

bool isFilledAt(const CellGrid& grid, Point pixel) {
    const Point place = grid.toPixels.inverse()(pixel);
    return Size{grid.columns, grid.rows}.box().contains(place) &&
           grid.cells[static_cast<size_t>(place.y) * grid.columns + static_cast<size_t>(place.x)].a > 0;
}

void offerLandmarks(const Geometry& geometry, const Box& box, const Offer& offer) {
    const Drawing& drawing = geometry.drawing;
    for (const Stroke& stroke : drawing.strokes)
        offer(glm::mix(stroke.from, stroke.to, 0.5));
    constexpr float faintest = 0.25; // a fainter polygon is only a guide, as Pascal's empty tiles are
    for (const Polygon& polygon : drawing.polygons)
        if (polygon.ink.weight >= faintest)
            offer(glm::mix(drawing.corners[polygon.first], drawing.corners[polygon.first + polygon.count / 2],
                           0.5));
    for (const ArcPolygon& polygon : drawing.arcPolygons)
        offer(polygon.sides[0].from);
    for (const Circle& circle : drawing.circles)
        offer(circle.centre + Point(circle.width > 0 ? circle.radius : 0, 0));
    for (const Sprite& sprite : geometry.sprites.copies)
        offer(sprite.toPixels(Point(0.5)));
    for (const CellGrid& grid : geometry.grids) {
        // A cell that is larger than the view may have its own centre outside it.
        if (meanScale(grid.toPixels) > box.radius() && isFilledAt(grid, box.centre()))
            offer(box.centre());
        // About every third pixel; odd, so as not to fall in step with a chequered pattern.
        const int stride = static_cast<int>(3 / meanScale(grid.toPixels)) | 1;
        for (int row = 0; row < grid.rows; row += stride)
            for (int column = 0; column < grid.columns; column += stride)
                if (grid.cells[static_cast<size_t>(row) * grid.columns + column].a > 0)
                    offer(grid.toPixels(Point(column + 0.5, row + 0.5)));
    }
}

void offerLandmarks(const Mosaic& mosaic, const Offer& offer) {
    for (const Mosaic::Patch& patch : mosaic.patches)
        offer(patch.toPixels(Point(0.5)));
}

bool hasLife(const CellGrid& grid) {
    return std::ranges::any_of(grid.cells, [](glm::u8vec4 cell) { return cell.a > 0; });
}

} // namespace

Measure shrunk(Measure measure, double factor) {
    for (Patch& patch : measure.patches) {
        patch.map = scaling(1 / factor, Point(0)) * patch.map;
        patch.bound = {patch.bound.low / factor, patch.bound.high / factor};
        patch.zColumn /= factor;
    }
    measure.litPixels /= factor * factor;
    measure.typicalShare *= factor * factor;
    if (measure.haze)
        measure.haze->meanShare *= factor * factor;
    return measure;
}

void forEachLandmark(const Picture& picture, const Box& box, const std::function<void(Point)>& visit) {
    const Offer offer = [&](Point point) {
        if (box.contains(point))
            visit(point);
    };
    std::visit(
        Overloaded{[&](const Geometry& geometry) { offerLandmarks(geometry, box, offer); },
                   [&](const Measure& measure) { offerLandmarks(measure, offer); },
                   [&](const SplattedMeasure& splatted) { std::ranges::for_each(splatted.landmarks, offer); },
                   [&](const Mosaic& mosaic) { offerLandmarks(mosaic, offer); },
                   [](const Solid&) {},      // it has none until it is rasterised
                   [](const FlameGame&) {}}, // nor until it is played
        picture.body);
}

bool showsNothing(const Picture& picture) {
    const auto hasNoShapes = [](const Geometry& geometry) {
        return geometry.isAllHole || (geometry.drawing.size() == 0 && geometry.sprites.copies.empty() &&
                                      std::ranges::none_of(geometry.grids, hasLife));
    };
    return std::visit(Overloaded{hasNoShapes, [](const Measure&) { return false; },
                                 [](const SplattedMeasure& splatted) { return splatted.landmarks.empty(); },
                                 [](const Mosaic& mosaic) { return mosaic.patches.empty(); },
                                 [](const Solid& solid) { return !solid.mayShow; },
                                 [](const FlameGame&) { return false; }},
                      picture.body);
}

std::optional<Point> nearestLandmark(const Picture& picture, const Box& box, Point target) {
    std::optional<Point> nearest;
    forEachLandmark(picture, box, [&](Point point) {
        if (!nearest || glm::distance(point, target) < glm::distance(*nearest, target))
            nearest = point;
    });
    return nearest;
}

Drawing shapesOf(const CellGrid& grid) {
    Drawing drawing;
    for (int row = 0; row < grid.rows; ++row) {
        const auto cells =
            std::span(grid.cells).subspan(static_cast<size_t>(row) * grid.columns, grid.columns);
        for (auto first = cells.begin(); first != cells.end();) {
            const glm::u8vec4 cell = *first;
            const auto end =
                std::find_if(first, cells.end(), [&](glm::u8vec4 other) { return other != cell; });
            if (const auto share = static_cast<float>(cell.a); share > 0) {
                drawing.polygons.push_back(
                    {static_cast<uint32_t>(drawing.corners.size()), 4, {Colour(cell) / share, share / 255}});
                for (const Point corner :
                     Box{{first - cells.begin(), row}, {end - cells.begin(), row + 1}}.corners())
                    drawing.corners.emplace_back(grid.toPixels(corner));
            }
            first = end;
        }
    }
    return drawing;
}

} // namespace gasket
