#include "figures/ifs/bars.h"

#include "math/polygon.h"

namespace gasket {

std::optional<Bars> Bars::of(const Attractor& attractor, const View& view) {
    constexpr double thinnest = 1e-7; // of its length: under the rounding of the hull
    constexpr double heightShare = 0.1;
    const std::vector<Point>& hull = attractor.hull;
    Bars bars;
    bars.start_ = farthestFrom(hull[0], hull);
    bars.end_ = farthestFrom(bars.start_, hull);
    const Point side = bars.end_ - bars.start_;
    const double length = glm::length(side);
    if (!attractor.isBounded || length <= 1e-9 * glm::length(bars.end_) ||
        std::abs(signedArea(hull)) > thinnest * length * length)
        return std::nullopt;
    bars.across_ =
        turnBy(glm::radians(90 - view.camera.turn))(side / length) * (heightShare * view.size.height / 2);
    return bars;
}

void Bars::add(const Affine& toPixels, Ink ink, const Box& clip, Drawing& drawing) const {
    const Point from = toPixels(start_), to = toPixels(end_);
    const Point along = Point(across_.y, -across_.x) / reach();
    const Point middle = (from + to) / 2.0;
    // A bar is a whole pixel wide at least, or it would be dim.
    const Point half = along * std::max(0.5, glm::distance(from, to) / 2);
    drawing.fill(std::array{middle - half - across_, middle + half - across_, middle + half + across_,
                            middle - half + across_},
                 ink, clip);
}

} // namespace gasket
