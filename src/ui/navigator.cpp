#include "ui/navigator.h"

#include "compose/locate.h"

namespace gasket {
namespace {

constexpr double doublingsPerNotch = 0.5;
constexpr double zoomSeconds = 0.09;
constexpr double followDoublings = 0.3;
constexpr double steeringReach = 0.4;
constexpr double goalReach = 0.14;
constexpr double courseDoublings = 60;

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
    pendingDoublings_ = doublingsToNextGoal_ = 0;
    goal_ = aim_ = {0, 0};
    course_.reset();
}

void Navigator::stop() {
    diving_ = false;
    pendingDoublings_ = 0;
}

/// The figure has no area, so it slides out from under any cursor. Its nearest point is held still instead.
Point Navigator::pivotFor(const View& view, const Scene& scene, Figure& figure,
                          const Picture& picture) const {
    const bool hasLimit = scene.mode == Mode::Chaos || (!scene.depth && !scene.rows);
    if (!steers || !hasLimit || pendingDoublings_ < 0)
        return cursor_;
    const Point pixel = view.pixelAt(cursor_);
    std::optional<Point> nearest;
    if (figure.attractor() == nullptr)
        nearest = nearestLandmark(picture, view.clip, pixel);
    else if (const auto found = locate(*figure.copies(), view, pixel, 0.25, steeringReach * view.size.height))
        nearest = found->pixel;
    return nearest && glm::distance(*nearest, pixel) < steeringReach * view.size.height
               ? view.offsetOf(*nearest)
               : cursor_;
}

Camera Navigator::dive(double seconds, const View& view, const Scene& scene, Figure& figure,
                       const Picture& picture) {
    const Camera& camera = view.camera;
    if (!course_ || course_->system != scene.system || course_->mode != scene.mode ||
        camera.span < course_->span ||
        (course_->point && glm::length(camera.offsetOf(*course_->point)) > 1)) {
        const Real span = camera.span * exp2Of(-courseDoublings);
        course_ = {scene.mode, scene.system, span, pointToDiveAt(figure, scene, camera, span)};
    }
    if (course_->point) {
        goal_ = camera.offsetOf(*course_->point);
    } else if (doublingsToNextGoal_ <= 0) {
        // Any nearby point, by chance: always taking the nearest would lead along the edge of a hole.
        const Point pixel = view.pixelAt(goal_);
        std::optional<Point> next = nearestLandmark(picture, view.clip, pixel);
        size_t seen = 0;
        forEachLandmark(picture, Box{pixel, pixel}.grown(goalReach * view.size.height), [&](Point landmark) {
            if (random_.below(++seen) == 0)
                next = landmark;
        });
        goal_ = next ? view.offsetOf(*next) : goal_;
        doublingsToNextGoal_ = 1;
    }
    const double doublings = diveRate * seconds;
    const double share = approach(doublings, followDoublings);
    doublingsToNextGoal_ -= doublings;
    aim_ += (goal_ - aim_) * share;
    const Point pan = aim_ * share;
    goal_ = (goal_ - pan) * std::exp2(doublings);
    aim_ = (aim_ - pan) * std::exp2(doublings);
    return view.camera.panned(pan).zoomed(std::exp2(doublings), {0, 0});
}

Camera Navigator::advance(double seconds, const View& view, const Scene& scene, Figure& figure,
                          const Picture& picture) {
    if (view.camera.atDeepest() && pendingDoublings_ >= 0)
        stop();
    if (diving_)
        return dive(std::min(seconds, 0.5 / diveRate), view, scene, figure, picture);

    // A landmark is good to a few pixels, so no one step may magnify its error by much.
    double doublings = glm::clamp(pendingDoublings_ * approach(seconds, zoomSeconds), -4.0, 2.0);
    if (std::abs(pendingDoublings_) < 0.004)
        doublings = pendingDoublings_;
    const Point pivot = pivotFor(view, scene, figure, picture);
    pendingDoublings_ -= doublings;
    return view.camera.zoomed(std::exp2(doublings), pivot);
}

} // namespace gasket
