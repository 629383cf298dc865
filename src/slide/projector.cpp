#include "slide/projector.h"

#include "math/polygon.h"

namespace gasket {

Projector::Projector(const View& view, bool hasPerspective)
    : view_(view), lens_(view.size, hasPerspective && view.camera.space), toCamera_(view.toCamera()),
      window_(view.size.box().grown(std::max(view.size.width, view.size.height))) {
    constexpr double farthestOrigin = 1e11; // in pixels; a double then errs by well under a thousandth of one
    if (view.camera.space)
        return;
    const Affine toPixels = approximate(view.toPixels());
    if (meanScale(toPixels) > 1 / farthestOrigin &&
        meanScale(toPixels) + std::hypot(toPixels.e, toPixels.f) < farthestOrigin)
        roughly_ = toPixels;
}

ExactPoint3 Projector::seen(const ExactPoint3& point) const {
    ExactPoint3 result = toCamera_(point);
    if (!view_.camera.space)
        result.z = 0;
    return result;
}

ExactPoint Projector::projected(const ExactPoint3& seen) const {
    const double gain = lens_.gain(seen.z.toDouble());
    return {seen.x * gain + lens_.middle.x, seen.y * gain + lens_.middle.y};
}

std::optional<Point> Projector::pixelOf(const ExactPoint3& point) const {
    const ExactPoint3 there = seen(point);
    const Point pixel = approximate(projected(there));
    return isBetweenCuts(there) && window_.contains(pixel) ? std::optional(pixel) : std::nullopt;
}

std::optional<Point> Projector::pixelOf(const Place& place) const {
    if (!roughly_)
        return pixelOf(exactPoint3Of(place, bits()));
    const Point pixel = (*roughly_)(pointOf(place));
    return window_.contains(pixel) ? std::optional(pixel) : std::nullopt;
}

bool Projector::clipInDepth(ExactPoint3& from, ExactPoint3& to) const {
    if ((from.z > lens_.nearest && to.z > lens_.nearest) ||
        (from.z < lens_.farthest && to.z < lens_.farthest))
        return false;
    const auto drawIn = [&](ExactPoint3& end, const ExactPoint3& other) {
        if (isBetweenCuts(end))
            return;
        const double cut = end.z > 0 ? lens_.nearest : lens_.farthest;
        const Real share = (cut - other.z) / (end.z - other.z);
        end = {other.x + (end.x - other.x) * share, other.y + (end.y - other.y) * share, Real(cut, bits())};
    };
    drawIn(from, to);
    drawIn(to, from);
    return true;
}

std::vector<Point> Projector::clipped(ExactPoint from, ExactPoint to) const {
    if (!clipSegment(from, to, window_))
        return {};
    return {approximate(from), approximate(to)};
}

std::vector<Point> Projector::segment(const ExactPoint3& from, const ExactPoint3& to) const {
    ExactPoint3 start = seen(from), end = seen(to);
    return clipInDepth(start, end) ? clipped(projected(start), projected(end)) : std::vector<Point>();
}

std::vector<Point> Projector::segment(Point pixel, const ExactPoint3& to) const {
    const ExactPoint3 end = seen(to);
    return isBetweenCuts(end) ? clipped(exact(pixel, bits()), projected(end)) : std::vector<Point>();
}

std::vector<Point> Projector::silhouette(std::span<const ExactPoint3> hull) const {
    std::vector<ExactPoint3> corners = mapped(hull, [&](const ExactPoint3& corner) { return seen(corner); });
    const auto project = [&](const ExactPoint3& corner) { return projected(corner); };
    if (!view_.camera.space)
        return approximate(clipPolygon(mapped(corners, project), window_));

    // The corners between the cuts, and the points at which any chord passes through one.
    std::vector<Point> outline;
    for (size_t i = 0; i < corners.size(); ++i) {
        if (isBetweenCuts(corners[i])) {
            outline.push_back(approximate(projected(corners[i])));
            continue;
        }
        for (ExactPoint3 other : corners)
            if (ExactPoint3 end = corners[i]; clipInDepth(end, other))
                outline.push_back(approximate(projected(end)));
    }
    // Past this, a double cannot place the outline, and the piece is all around the view.
    constexpr double farthestPixel = 1e12;
    if (outline.empty() || !(boundOf(outline).radius() < farthestPixel))
        return {};
    return clipPolygon(convexHull(outline, 0.1), window_);
}

} // namespace gasket
