#pragma once
// Points few enough for the eye to follow, which therefore must not sparkle.
//
// The game's points are a Poisson process on the figure. When each piece gets its first one, and which of
// its children that one falls in, is decided by the piece's address. So every view sees the same process:
// the points stay put as it moves, and a closer view only waits longer for its share.

#include "figures/ifs/cover.h"

namespace gasket {

struct Arrival {
    Point point;
    double time; ///< in mean waits between points on the cover as a whole
    Colour colour;
};

struct PointProcess {
    const Graph& graph;
    const Cover& cover;
    const Tinting& tinting;
    Box window;

    /// The points that fall in the window before `time`.
    std::vector<Arrival> until(double time) const;
    /// The first `count` points that fall in the window. They are not sorted by time.
    std::vector<Arrival> first(size_t count) const;
};

} // namespace gasket
