#pragma once
// The animation from one slide to the next.

#include "film/morph.h"
#include "scene/shot.h"

namespace gasket {

/// The least time that a transition takes, in seconds, unless the speaker sets one.
constexpr double shortestTravel = 2;

/// The passage from one scene to another. The camera flies, numbers are interpolated, and all else dissolves.
class Transition {
public:
    /// `size` is that of the picture, on which a fitted view depends.
    Transition(Scene from, Scene to, Easing easing, Size size);

    /// `t` runs from 0 to 1 in so many seconds. Words and marks change quickly, however many those are.
    Shot at(double t, double seconds = shortestTravel) const;
    /// How far the camera goes: see doublingsBetween.
    double doublings() const;

private:
    /// The camera at one end of the move, were the figure there the one that is shown now.
    Camera cameraAt(const Scene& end, const Camera& own, const Scene& now) const;
    Shot blended(double t, double seconds, bool slide) const;

    Scene from_, to_;
    Camera start_, end_;
    std::optional<Morph> morph_;
    Easing easing_;
    Size size_;
};

/// The time that a move of that distance takes, unless the speaker sets it.
double usualTravel(double doublings);

} // namespace gasket
