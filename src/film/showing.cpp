#include "film/showing.h"

#include "compose/layout.h"
#include "compose/locate.h"
#include "film/flight.h"
#include "slide/steps.h"

namespace gasket {

Showing::Showing(const Keyframe& slide, Size size, RenderQueries queries)
    : scene_(slide.scene), ownSize_(slide.scene.size), motion_(slide.timing.motion),
      period_(std::max(slide.timing.hold, shortestPeriod)), queries_(std::move(queries)) {
    scene_.size = size;
    // This is not the film's own rate, so that every film finds the same period.
    constexpr double framesPerSecond = 30;
    std::string note;
    if (motion_ == Motion::Loop)
        cycle_ = loop(scene_, std::lround(period_ * framesPerSecond), queries_.alike, note);
    if (motion_ == Motion::Turntable)
        cycle_ = turntable(scene_);
    if (motion_ == Motion::Dive)
        waypoints_ = {sharedView(scene_, scene_.size, figures_).camera};
}

/// A dive keeps the slide's centre for as long as the figure is there.
void Showing::extendDive() {
    Figure& figure = figures_.figureFor(scene_);
    const View from{waypoints_.back(), sharedView(scene_, scene_.size, figures_).size};
    const bool thinsOut = needsSurvey(figure, scene_);
    const double wanted = std::min(usualDoublingsPerSecond * period_, thinsOut ? scatteredDoublings : 1000);
    const double doublings = doublingsOfDetail(figure, scene_, from, wanted);
    Camera to = from.camera.zoomed(std::exp2(doublings), {0, 0});
    if (!scene_.view.centre || !showsFigure(figure, scene_, {to, from.size}, queries_.survey))
        to = aimAtFigure(figure, scene_, from, to.span, queries_.survey).value_or(to);
    hasReachedBottom_ = thinsOut || doublings < wanted || to.atDeepest();
    waypoints_.push_back(to);
}

Shot Showing::divedTo(double seconds) {
    const double legs = seconds / period_;
    while (static_cast<double>(waypoints_.size() - 1) < legs && !hasReachedBottom_)
        extendDive();
    if (seconds <= 0)
        return {scene_};
    const size_t leg = std::min(static_cast<size_t>(legs), waypoints_.size() - 2);
    const double t = std::min(1.0, legs - static_cast<double>(leg));
    constexpr double easeSeconds = 0.5; // for the depths to start fading into each other
    Shot shot{.scene = scene_, .moving = static_cast<float>(glm::smoothstep(0.0, easeSeconds, seconds))};
    shot.scene.view = framingOf(diveBetween(waypoints_[leg], waypoints_[leg + 1], t));
    return shot;
}

Shot Showing::movedTo(double seconds) {
    if (cycle_)
        return cycle_(glm::fract(seconds / period_));
    if (motion_ == Motion::Dive)
        return divedTo(seconds);
    return {scene_};
}

Shot Showing::at(double seconds, size_t click, double sinceClick) {
    Shot shot = movedTo(seconds);
    const double arrived = glm::smoothstep(0.0, fadeSeconds, sinceClick);
    shot.scene = atClick(std::move(shot.scene), click, arrived);
    if (shot.next)
        shot.next = atClick(std::move(*shot.next), click, arrived);
    if (motion_ == Motion::Grow)
        shot = grown(std::move(shot), seconds / period_, figures_);
    for (Scene* layer : {&shot.scene, shot.next ? &*shot.next : &shot.scene})
        layer->size = ownSize_;
    return shot;
}

bool Showing::isMovingAt(double seconds) {
    if (motion_ == Motion::Dive)
        return !hasReachedBottom_ || seconds < period_ * static_cast<double>(waypoints_.size() - 1);
    return cycle_ || (motion_ == Motion::Grow && seconds < period_);
}

} // namespace gasket
