#pragma once
// The colours that a look comes to, after its theme and `plain` are applied.

#include "scene/scene.h"

#include <glm/exponential.hpp>

namespace gasket {

Colour backgroundOf(const Look& look);
Colour inkOf(const Look& look);
Colour textColourOf(const Look& look);
/// From the faintest density at 0 to the strongest at 1.
Colour rampColour(const Look& look, float share);
/// The palette's colour for one of `count` things that must be told apart.
Colour seriesColour(const Look& look, size_t index, size_t count);
/// The colour of the holes that are made at this depth.
Colour generationColour(const Look& look, int depth);
/// The colours of a figure's `count` corners or parts.
std::vector<Colour> partColours(const Look& look, size_t count);

/// The colour of a piece, gathered on the way down to it.
///
/// Deep down, everything in view shares its first choices, so colour goes by the choice made at the
/// view's own scale: the one that took the piece below `scale` pixels. Between levels, two are blended.
class Tint {
public:
    /// Notes a choice, of the given colour, that left a piece of `radius`.
    void choose(Colour colour, double radius, double scale) {
        constexpr double band = 1.5;
        const auto t = static_cast<float>(glm::clamp((band - radius / scale) / (band - 1), 0.0, 1.0));
        const float settled = glm::max(settled_, t * t * (3 - 2 * t));
        light_ += colour * colour * (settled - settled_); // squares mix as light does
        settled_ = settled;
    }
    /// For two pieces that lie in one place, of which the other has this share of the points.
    void mixWith(const Tint& other, float share) {
        const Colour mixed = glm::mix(glm::sqrt(light_), glm::sqrt(other.light_), share);
        light_ = mixed * mixed;
        settled_ = glm::mix(settled_, other.settled_, share);
    }
    bool isSettled() const { return settled_ == 1; }
    /// The latest choice takes whatever share is left.
    Colour colour(Colour latest) const { return glm::sqrt(light_ + latest * latest * (1 - settled_)); }

private:
    Colour light_{0};
    float settled_ = 0;
};

} // namespace gasket
