#include "figures/picture/arcs.h"

#include "math/polygon.h"

namespace gasket {
namespace {

/// Pixels by which a straight piece may stray from its arc.
constexpr double arcTolerance = 0.08;

/// Adds the corners from `from` up to, but not including, `to`. Only what may reach into `clip` is divided.
template <class T, class P>
void subdivide(const ComplexOf<T>& from, const ComplexOf<T>& to, const T& bulge, const Box& clip,
               std::vector<P>& corners) {
    using std::abs, std::sqrt;
    const ComplexOf<T> half = (to - from) / T(2);
    const ComplexOf<T> middle = from + half;
    const T reach = half.modulus();
    // Up to a semicircle, an arc lies in the disc on its chord.
    const T distance = (middle - ComplexOf<T>{clip.centre().x, clip.centre().y}).modulus();
    const bool isNear = abs(bulge) > 1 || distance <= reach + clip.radius();
    if (!isNear || !(abs(bulge) * reach > arcTolerance))
        return corners.push_back(pointOf(from));
    const ComplexOf<T> top = middle - half.timesI() * bulge;
    const T halved = bulge / (1 + sqrt(1 + bulge * bulge));
    subdivide(from, top, halved, clip, corners);
    subdivide(top, to, halved, clip, corners);
}

} // namespace

std::vector<Point> cornersAlong(const std::vector<Arc>& sides, const Box& clip) {
    std::vector<Point> corners;
    for (size_t i = 0; i < sides.size(); ++i)
        subdivide(complexOf(sides[i].from), complexOf(sides[(i + 1) % sides.size()].from), sides[i].bulge,
                  clip, corners);
    return corners;
}

void addClipped(const std::vector<ExactComplex>& points, double width, Ink ink, const Box& clip,
                Drawing& drawing) {
    std::vector<ExactPoint> corners;
    for (size_t i = 0; i < points.size(); i += 2) {
        const ExactComplex& to = points[(i + 2) % points.size()];
        subdivide(points[i], to, bulgeThrough(points[i], points[i + 1], to), clip, corners);
    }
    drawing.addClipped(corners, width, ink, clip);
}

void addClipped(const ExactDisc& disc, double width, Ink ink, const Box& clip, Drawing& drawing) {
    const ExactComplex arm{disc.radius, 0};
    const ExactComplex& centre = disc.centre;
    addClipped({centre + arm, centre + arm.timesI(), centre - arm, centre - arm.timesI()}, width, ink, clip,
               drawing);
}

ArcPolygon arcPolygonThrough(const std::vector<Complex>& points, Ink ink) {
    ArcPolygon polygon{.ink = ink};
    for (size_t i = 0; i < points.size(); i += 2)
        polygon.sides.push_back(
            {pointOf(points[i]), bulgeThrough(points[i], points[i + 1], points[(i + 2) % points.size()])});
    return polygon;
}

Drawing straightenedCurves(const Drawing& drawing, const Box& clip, bool plain) {
    Drawing straight;
    for (const ArcPolygon& polygon : drawing.arcPolygons)
        straight.fill(cornersAlong(polygon.sides, clip), polygon.ink, clip, plain);
    for (const auto& [centre, radius, width, ink] : drawing.circles) {
        if (!plain && (width == 0 || radius < width / 2)) {
            straight.dot(centre, 2 * radius + width, ink);
            continue;
        }
        const std::vector<Point> corners =
            cornersAlong({{centre + Point(radius, 0), 1}, {centre - Point(radius, 0), 1}}, clip);
        if (width == 0)
            straight.fill(corners, ink, clip, plain);
        else
            straight.outline(corners, width, ink, clip);
    }
    return straight;
}

} // namespace gasket
