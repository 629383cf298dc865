#include "film/timeline.h"

#include "base/error.h"
#include "compose/keys.h"
#include "compose/layout.h"
#include "compose/validate.h"
#include "film/flight.h"
#include "film/sliding.h"

namespace gasket {
namespace {

/// Writes out a regular polygon's corners and its equal weights, so that they can slide to given ones.
void spellOut(System& system, const System& other) {
    if (system.cornerCount() != other.cornerCount() || system.isInSpace() != other.isInSpace())
        return;
    if (system.vertices.empty() && !other.vertices.empty())
        for (const ExactPoint& corner : cornersOf(system, 64))
            system.vertices.push_back(placeOf(approximate(corner), 17));
    if (system.weights.empty() && !other.weights.empty())
        system.weights.assign(other.weights.size(), Number(1));
}

Camera cameraIn(const Scene& scene, Size size) {
    FigureCache figures;
    return sharedView(scene, size, figures.figureFor(scene)).camera;
}

} // namespace

Transition::Transition(Scene from, Scene to, Easing easing, Size size)
    : from_(std::move(from)), to_(std::move(to)), start_(cameraIn(from_, size)), end_(cameraIn(to_, size)),
      easing_(easing) {}

Shot Transition::blended(double share, bool slide) const {
    Scene first = from_, second = to_;
    if (slide && first.mode == second.mode && isInSpace(first) == isInSpace(second)) {
        spellOut(first.system, second.system);
        spellOut(second.system, first.system);
        for (const Parameter* key : parameters())
            if (key->align != nullptr)
                key->align(first, second);
        for (const Setting& change : difference(first, second)) {
            const Parameter& known = parameter(change.key);
            if (known.has(Trait::Camera))
                continue;
            if (const std::optional<Value> value = slid(known, known.get(first), change.value, share)) {
                known.set(first, *value);
                known.set(second, *value);
            }
        }
    }
    // Panes are not the picture's shape, so each scene keeps its own way of fitting while neither has moved.
    // No flight leads from the plane into space, so then each keeps its own view.
    if (isInSpace(from_) == isInSpace(to_) &&
        (from_.view != to_.view || (first.panes.empty() && second.panes.empty())))
        first.view = second.view = framingOf(flightBetween(start_, end_, share));

    Shot shot{.moving = from_.view == to_.view
                            ? 0
                            : static_cast<float>(glm::smoothstep(0.0, 0.1, std::min(share, 1 - share)))};
    if (first.caption != second.caption) // one fades out before the other fades in
        shot.titles.caption = static_cast<float>(std::abs(1 - 2 * share));
    if (first.panes.empty() == second.panes.empty() || first.caption.empty() == second.caption.empty())
        first.caption = second.caption = share < 0.5 ? from_.caption : to_.caption;
    first.title = second.title;
    first.keyframes = second.keyframes = {};
    shot.mix = static_cast<float>(share);
    if (first != second)
        shot.next = std::move(second);
    shot.scene = std::move(first);
    return shot;
}

Shot Transition::at(double t) const {
    if (t <= 0 || t >= 1 || easing_ == Easing::Hold)
        return {t >= 1 ? to_ : from_};
    const double share = easing_ == Easing::Smooth ? glm::smoothstep(0.0, 1.0, t) : t;
    try {
        Shot shot = blended(share, true);
        checkDrawable(shot.scene);
        if (shot.next)
            checkDrawable(*shot.next);
        return shot;
    } catch (const InputError&) { // between two good systems may lie one that does not shrink
        return blended(share, false);
    }
}

Timeline::Timeline(std::vector<Keyframe> keyframes, Size size)
    : keyframes_(std::move(keyframes)), size_(size) {}

double Timeline::arrivalAt(size_t keyframe) const {
    double time = 0;
    for (size_t i = 1; i <= keyframe; ++i)
        time += keyframes_[i - 1].hold + keyframes_[i].travel;
    return time;
}

double Timeline::seconds() const {
    return arrivalAt(keyframes_.size() - 1) + keyframes_.back().hold;
}

Shot Timeline::at(double seconds) {
    size_t next = 1;
    while (next < keyframes_.size() && arrivalAt(next) <= seconds)
        ++next;
    const Keyframe& left = keyframes_[next - 1];
    const double travelled = seconds - arrivalAt(next - 1) - left.hold;
    if (next == keyframes_.size() || travelled <= 0)
        return {left.scene};
    if (!transition_ || latest_ != next)
        transition_.emplace(left.scene, keyframes_[next].scene, keyframes_[next].easing, size_);
    latest_ = next;
    return transition_->at(travelled / keyframes_[next].travel);
}

} // namespace gasket
