#pragma once

#include "figures/cover.h"

// Points few enough for the eye to follow, which therefore must not sparkle.
//
// Think of the game's points as raining on the figure for ever. When each piece gets its first one, and
// which of its children that one falls in, is decided by the piece's address. So every view sees the same
// rain: the points stay put as it moves, and a closer view only waits longer for its share.
namespace gasket {

struct Drop {
    Point point;
    double time; ///< in mean waits between points on the cover as a whole
    Colour colour;
};

struct Rain {
    const Graph& graph;
    const Cover& cover;
    const Tinting& tinting;
    Box window;

    /// The points that fall in the window before `time`.
    std::vector<Drop> until(double time) const;
    /// The first `count` that fall in the window, in order.
    std::vector<Drop> first(size_t count) const;
};

} // namespace gasket
