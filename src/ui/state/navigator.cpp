#include "ui/state/navigator.h"

#include "compose/locate.h"
#include "constructions/list.h"

namespace gasket {
namespace {

constexpr double doublingsPerNotch = 0.5;
constexpr double zoomSeconds = 0.09;
constexpr double followDoublings = 0.3;
constexpr double steeringReach = 0.4;

/// The wheel stops at this many times the span that fits, where the figure is still plain to see.
constexpr double farthest = 8;

/// The share of the way to its target that an exponential ease covers in this time.
double approach(double seconds, double timeConstant) {
    return 1 - std::exp(-seconds / timeConstant);
}

} // namespace

void Navigator::scroll(double notches, Point at) {
    diving_ = false;
    pendingDoublings_ += notches * doublingsPerNotch;
    cursor_ = at;
}

void Navigator::toggleDive() {
    diving_ = !diving_;
    isRising_ = false;
    pendingDoublings_ = doublingsToNextGoal_ = 0;
    goal_ = aim_ = Point3(0);
}

void Navigator::toggleRise() {
    toggleDive();
    isRising_ = true;
}

void Navigator::stop() {
    diving_ = false;
    pendingDoublings_ = 0;
}

/// The figure has no area, so it slides out from under any cursor. Its nearest point is held still instead.
Point3 Navigator::pivotFor(const View& view, const Scene& scene, Figure& figure,
                           const Picture& picture) const {
    if (view.camera.space && pendingDoublings_ > 0)
        return surfaceNear(figure, scene, view, cursor_).value_or(Point3(cursor_, 0));
    if (!steers || hasFixedDepth(scene) || pendingDoublings_ < 0)
        return {cursor_, 0};
    const Point pixel = view.pixelAt(cursor_);
    std::optional<Point> nearest;
    SelfSimilar* copies = ownSystemOf(figure);
    if (copies == nullptr)
        nearest = nearestLandmark(picture, view.clip, pixel);
    else if (const auto found = copies->locate(view, pixel, 0.25, steeringReach * view.size.height))
        nearest = found->pixel;
    return {nearest && glm::distance(*nearest, pixel) < steeringReach * view.size.height
                ? view.offsetOf(*nearest)
                : cursor_,
            0};
}

Camera Navigator::dive(double seconds, const Camera& camera, const Scene& scene, Figure& figure) {
    if (doublingsToNextGoal_ <= 0) {
        goal_ += steer(figure, scene, camera.moved(goal_), random_, survey).value_or(Point3(0));
        doublingsToNextGoal_ = 1;
    }
    const double doublings = diveRate * seconds;
    const double share = approach(doublings, followDoublings);
    doublingsToNextGoal_ -= doublings;
    aim_ += (goal_ - aim_) * share;
    const Point3 pan = aim_ * share;
    goal_ = (goal_ - pan) * std::exp2(doublings);
    aim_ = (aim_ - pan) * std::exp2(doublings);
    return camera.moved(pan).zoomed(std::exp2(doublings), {0, 0});
}

Camera Navigator::advance(double seconds, const View& view, const Scene& scene, Figure& figure,
                          const Picture& picture) {
    if (diving_ && isRising_ && goesOutward(scene))
        return view.camera.zoomed(std::exp2(-std::min(diveRate * seconds, 0.5)), {0, 0});
    if ((diving_ && isRising_) || (view.camera.atDeepest() && pendingDoublings_ >= 0))
        stop();
    if (diving_)
        return dive(std::min(seconds, 0.5 / diveRate), view.camera, scene, figure);

    // A landmark is good to a few pixels, so no one step may magnify its error by much.
    double doublings =
        glm::clamp(pendingDoublings_ * (reducesMotion ? 1 : approach(seconds, zoomSeconds)), -4.0, 2.0);
    if (std::abs(pendingDoublings_) < 0.004)
        doublings = pendingDoublings_;
    const Point3 pivot = pivotFor(view, scene, figure, picture);
    pendingDoublings_ -= doublings;
    const double room =
        log2Of(fitting(figure.bound(scene), view.size.aspect()).span * farthest / view.camera.span);
    if (doublings < 0 && -doublings > room && !goesOutward(scene)) {
        doublings = std::min(0.0, -room);
        stop();
    }
    // In space the centre also comes to the depth of the surface, so that an orbit goes round what is in
    // view. And the surface is drawn under the cursor: it is found only roughly, and would drift away.
    const Lens lens({1, 1}, scene.look.perspective && !scene.look.xray);
    const double left = std::exp2(-std::max(0.0, doublings)), depth = pivot.z * left;
    const Point3 after(
        glm::mix(cursor_, Point(pivot) * lens.gain(pivot.z), std::sqrt(left)) / lens.gain(depth), depth);
    const Camera closer = view.camera.zoomedAbout(std::exp2(doublings), pivot);
    return closer.space ? closer.moved(pivot - after) : closer;
}

} // namespace gasket
