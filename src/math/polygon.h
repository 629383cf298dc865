#pragma once
// Areas, convex hulls and clipping of polygons.

#include "math/affine.h"

#include <span>
#include <vector>

namespace gasket {

/// Positive when the corners run anticlockwise.
double signedArea(std::span<const Point> polygon);
bool isInside(Point point, std::span<const Point> polygon);
/// The corner that is farthest from the point.
Point farthestFrom(Point point, std::span<const Point> polygon);
/// Anticlockwise. Corners that stand out by less than `tolerance` are left off.
std::vector<Point> convexHull(std::vector<Point> points, double tolerance);

namespace detail {
/// Calls `side` with each of the box's sides, as a function that is positive on the inside.
template <class P, class Side>
void forEachSide(const Box& box, const Side& side) {
    side([&](const P& p) { return p.x - box.low.x; });
    side([&](const P& p) { return box.high.x - p.x; });
    side([&](const P& p) { return p.y - box.low.y; });
    side([&](const P& p) { return box.high.y - p.y; });
}

template <class P, class T>
P crossing(const P& p, const P& q, const T& atP, const T& atQ) {
    const T share = atP / (atP - atQ);
    return {p.x + (q.x - p.x) * share, p.y + (q.y - p.y) * share};
}
} // namespace detail

/// Sutherland and Hodgman's clipping, for Point or ExactPoint.
template <class P>
std::vector<P> clipPolygon(std::vector<P> polygon, const Box& box) {
    detail::forEachSide<P>(box, [&](const auto& depth) {
        std::vector<P> kept;
        for (size_t i = 0; i < polygon.size(); ++i) {
            const P& p = polygon[i];
            const P& q = polygon[(i + 1) % polygon.size()];
            if (depth(p) >= 0)
                kept.push_back(p);
            if ((depth(p) >= 0) != (depth(q) >= 0))
                kept.push_back(detail::crossing(p, q, depth(p), depth(q)));
        }
        polygon = std::move(kept);
    });
    return polygon;
}

/// Cuts the segment down to the box. False if nothing is left.
template <class P>
bool clipSegment(P& from, P& to, const Box& box) {
    bool left = true;
    detail::forEachSide<P>(box, [&](const auto& depth) {
        const auto atFrom = depth(from);
        const auto atTo = depth(to);
        left = left && (atFrom >= 0 || atTo >= 0);
        if (left && (atFrom < 0 || atTo < 0))
            (atFrom < 0 ? from : to) = detail::crossing(from, to, atFrom, atTo);
    });
    return left;
}

} // namespace gasket
