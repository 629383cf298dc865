#pragma once

#include "figures/figure.h"
#include "scene/shot.h"

namespace gasket {

/// The passage from one scene to another. The camera flies, numbers slide, and all else dissolves.
class Transition {
public:
    /// `size` is that of the picture, on which a fitted view depends.
    Transition(Scene from, Scene to, Easing easing, Size size);

    /// `t` runs from 0 to 1.
    Shot at(double t) const;

private:
    Shot blended(double share, bool slide) const;

    Scene from_, to_;
    Camera start_, end_;
    Easing easing_;
};

/// A scene's keyframes, laid out in time. The film opens on the first, so that one's travel is not used.
class Timeline {
public:
    Timeline(std::vector<Keyframe> keyframes, Size size);

    double seconds() const;
    double arrivalAt(size_t keyframe) const;
    Shot at(double seconds);

private:
    std::vector<Keyframe> keyframes_;
    Size size_;
    size_t latest_ = 0;
    std::optional<Transition> transition_; ///< to the keyframe `latest_`
};

} // namespace gasket
