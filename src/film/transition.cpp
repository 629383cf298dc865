#include "film/transition.h"

#include "base/error.h"
#include "compose/keys.h"
#include "compose/layout.h"
#include "compose/validate.h"
#include "film/flight.h"
#include "film/sliding.h"
#include "slide/columns.h"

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

/// The opacity of words, when a share `away` of a move lies between now and the moment at which they are
/// gone.
float wordsOpacity(double away, double seconds) {
    constexpr double fadeSeconds = 0.2; // long enough not to flicker, and too short to be read half faded
    return static_cast<float>(std::min(1.0, std::abs(away) * std::max(2.0, seconds / fadeSeconds)));
}

/// The marks that both slides have stay. The others fade out, and then the new ones fade in.
std::vector<Mark> marksBetween(const std::vector<Mark>& from, const std::vector<Mark>& to, double t,
                               double seconds) {
    const std::vector<Mark>& other = t < 0.5 ? to : from;
    std::vector<Mark> marks = t < 0.5 ? from : to;
    for (Mark& mark : marks) {
        Mark sought = mark;
        const auto isSame = [&](const Mark& kept) {
            sought.step = kept.step;
            return kept == sought;
        };
        if (std::ranges::none_of(other, isSame))
            mark.opacity *= wordsOpacity(t - 0.5, seconds);
    }
    return marks;
}

/// One text fades out before the other fades in. Returns its opacity.
float swapWords(std::string Scene::*words, Scene& first, Scene& second, double t, double seconds) {
    if (first.*words == second.*words)
        return 1;
    // Panes make room for words, so they would jump if words came or went. Such words stay with their own
    // scene, and show only at its end of the move, before the dissolve has dimmed them.
    if (first.panes.empty() != second.panes.empty() && (first.*words).empty() != (second.*words).empty())
        return 1 - wordsOpacity((second.*words).empty() ? t : 1 - t, seconds);
    first.*words = second.*words = std::string(t < 0.5 ? first.*words : second.*words);
    return wordsOpacity(t - 0.5, seconds);
}

Camera cameraIn(const Scene& scene, Size size) {
    FigureCache figures;
    return sharedView(scene, size, figures).camera;
}

} // namespace

Transition::Transition(Scene from, Scene to, Easing easing, Size size)
    : from_(std::move(from)), to_(std::move(to)), start_(cameraIn(from_, size)), end_(cameraIn(to_, size)),
      morph_(Morph::between(from_, to_)), easing_(easing), size_(size) {}

Camera Transition::cameraAt(const Scene& end, const Camera& own, const Scene& now) const {
    const bool fits = !end.view.centre && !end.view.span && end.view.zoom == Number(1);
    if (!fits || now.system == end.system || !end.panes.empty() || !hasNeed(end, Need::System))
        return own;
    Scene changed = end;
    changed.mode = now.mode;
    changed.system = now.system;
    return cameraIn(changed, size_);
}

Shot Transition::blended(double t, double seconds, bool slide) const {
    const double share = easing_ == Easing::Smooth ? glm::smoothstep(0.0, 1.0, t) : t;
    Scene first = from_, second = to_;
    if (slide && morph_)
        morph_->apply(first, second, share);
    if (slide && first.mode == second.mode && isInSpace(first) == isInSpace(second)) {
        spellOut(first.system, second.system);
        spellOut(second.system, first.system);
        for (const Parameter* key : parameters())
            if (key->align != nullptr)
                key->align(first, second);
        for (const Setting& change : difference(first, second)) {
            const Parameter& known = parameter(change.key);
            if (known.has(Trait::Camera) || (morph_ && &known == &keys::maps))
                continue;
            if (const std::optional<Value> value =
                    interpolated(known, known.get(first), change.value, share)) {
                known.set(first, *value);
                known.set(second, *value);
            }
        }
    }
    // Panes are not the picture's shape, so each scene keeps its own way of fitting while neither has moved.
    // No flight leads from the plane into space, so then each keeps its own view.
    if (isInSpace(from_) == isInSpace(to_) &&
        (from_.view != to_.view || (first.panes.empty() && second.panes.empty())))
        first.view = second.view =
            framingOf(flightBetween(cameraAt(from_, start_, first), cameraAt(to_, end_, second), share));

    Shot shot{.moving = from_.view == to_.view
                            ? 0
                            : static_cast<float>(glm::smoothstep(0.0, 0.1, std::min(share, 1 - share)))};
    shot.titles = {.headline = swapWords(&Scene::headline, first, second, t, seconds),
                   .caption = swapWords(&Scene::caption, first, second, t, seconds)};
    first.marks = second.marks = marksBetween(from_.marks, to_.marks, t, seconds);
    // In a tall picture the side places the marks. With the span given, it does not move the figure.
    if (isTall(size_) && first.view.span)
        first.side = second.side = figureSideOf(t < 0.5 ? from_ : to_);
    // These draw nothing, so they are no reason to dissolve.
    first.title = second.title;
    first.notes = second.notes;
    first.reveal = second.reveal;
    first.keyframes = second.keyframes = {};
    shot.mix = static_cast<float>(share);
    if (first != second)
        shot.next = std::move(second);
    shot.scene = std::move(first);
    return shot;
}

Shot Transition::at(double t, double seconds) const {
    if (t <= 0 || t >= 1 || easing_ == Easing::Hold)
        return {t >= 1 ? to_ : from_};
    try {
        Shot shot = blended(t, seconds, true);
        checkDrawable(shot.scene);
        if (shot.next)
            checkDrawable(*shot.next);
        return shot;
    } catch (const InputError&) { // between two good systems may lie one that does not shrink
        return blended(t, seconds, false);
    }
}

double Transition::doublings() const {
    return isInSpace(from_) == isInSpace(to_) ? doublingsBetween(start_, end_) : 0;
}

double usualTravel(double doublings) {
    // The speed grows with the distance, so that a thousand times takes 5 s and a billion times 9 s.
    constexpr double longest = 30, pace = 1.6;
    return std::round(10 * std::clamp(pace * std::sqrt(doublings), shortestTravel, longest)) / 10;
}

} // namespace gasket
