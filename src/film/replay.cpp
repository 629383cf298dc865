#include "film/replay.h"

#include "base/error.h"
#include "compose/keys.h"
#include "compose/layout.h"
#include "compose/validate.h"
#include "film/flight.h"
#include "film/transition.h"

namespace gasket {
namespace {

/// Gestures that are further apart have a rest between them, and not a slow frame.
constexpr double longestFrame = 0.5;

size_t countUpTo(const std::vector<Gesture>& gestures, double seconds) {
    return std::ranges::upper_bound(gestures, seconds, {}, &Gesture::seconds) - gestures.begin();
}

/// How much of the way to the gesture `next` has been gone. It is 0 during a rest.
double shareOfWay(const std::vector<Gesture>& gestures, size_t next, double seconds) {
    if (next == gestures.size())
        return 0;
    const double end = gestures[next].seconds;
    const double start = std::max(gestures[next - 1].seconds, end - longestFrame);
    return std::max(0.0, (seconds - start) / (end - start));
}

} // namespace

Replay::Replay(const Attachment& file, Size size, const TakenScene& taken) : name_(file.name()), size_(size) {
    for (const Gesture& gesture : gesturesIn(file)) {
        if (!gesture.changes.empty())
            changes_.push_back(gesture);
        if (gesture.laser)
            lasers_.push_back(gesture);
        if (gesture.erases || !gesture.stroke.empty() || !gesture.line.empty() || gesture.isBlank.has_value())
            drawings_.push_back(gesture);
    }
    if (changes_.empty())
        return;
    // The first is glided to as well, since a film of another shape fits the figure otherwise than the window
    // did.
    changes_.insert(changes_.begin(), {.seconds = std::max(0.0, changes_[0].seconds - longestFrame)});
    scene_ = taken_ = taken(changes_[0].seconds);
}

Scene Replay::changedBy(const Gesture& gesture, Scene scene) {
    for (const Setting& change : gesture.changes)
        at(fmt::format("{}:{}", name_, change.line), [&] { apply(scene, change); });
    return scene;
}

float Replay::steadinessAt(double seconds, size_t next) const {
    constexpr double easeSeconds = 0.5; // for the depths to start fading into each other
    const auto isSpell = [&](size_t later) {
        return changes_[later].seconds - changes_[later - 1].seconds < longestFrame;
    };
    size_t first = next;
    size_t last = next;
    while (first > 0 && isSpell(first) && changes_[first].seconds > seconds - easeSeconds)
        --first;
    while (last + 1 < changes_.size() && isSpell(last + 1) && changes_[last].seconds < seconds + easeSeconds)
        ++last;
    const double inside = std::min(seconds - changes_[first].seconds, changes_[last].seconds - seconds);
    return static_cast<float>(glm::smoothstep(0.0, easeSeconds, inside));
}

std::optional<Shot> Replay::shotAt(double seconds) {
    const size_t next = countUpTo(changes_, seconds);
    if (next == 0)
        return std::nullopt;
    if (next < applied_) {
        scene_ = taken_;
        applied_ = 0;
    }
    for (; applied_ < next; ++applied_)
        scene_ = changedBy(changes_[applied_], scene_);
    at(name_, [&] { checkDrawable(scene_, figures_); });
    const double share = shareOfWay(changes_, next, seconds);
    if (share == 0)
        return Shot{scene_};
    const Scene coming = changedBy(changes_[next], scene_);
    const auto movesCamera = [](const Setting& change) { return parameter(change.key).has(Trait::Camera); };
    if (!std::ranges::all_of(changes_[next].changes, movesCamera))
        return Transition(scene_, coming, Easing::Linear, size_).at(share);
    const auto cameraOfScene = [&](const Scene& scene) { return sharedView(scene, size_, figures_).camera; };
    Shot shot{.scene = scene_, .moving = steadinessAt(seconds, next)};
    shot.scene.view = framingOf(flightBetween(cameraOfScene(scene_), cameraOfScene(coming), share));
    return shot;
}

std::optional<Point> Replay::laserAt(double seconds) const {
    const auto spotOf = [&](size_t index) {
        const std::vector<Point> places = lasers_[index].laser.value_or(std::vector<Point>());
        return places.empty() ? std::nullopt : std::optional(places[0]);
    };
    const size_t next = countUpTo(lasers_, seconds);
    const std::optional<Point> spot = next == 0 ? std::nullopt : spotOf(next - 1);
    if (!spot || next == lasers_.size())
        return spot;
    return *spot + shareOfWay(lasers_, next, seconds) * (spotOf(next).value_or(*spot) - *spot);
}

Pointing Replay::pointingAt(double seconds) const {
    Pointing pointing{.laser = laserAt(seconds)};
    std::vector<std::vector<Point>>& strokes = pointing.strokes;
    for (const Gesture& gesture : std::span(drawings_).first(countUpTo(drawings_, seconds))) {
        if (gesture.erases)
            strokes.clear();
        if (!strokes.empty())
            strokes.back().insert(strokes.back().end(), gesture.line.begin(), gesture.line.end());
        if (!gesture.stroke.empty())
            strokes.push_back(gesture.stroke);
        pointing.isBlank = gesture.isBlank.value_or(pointing.isBlank);
    }
    return pointing;
}

} // namespace gasket
