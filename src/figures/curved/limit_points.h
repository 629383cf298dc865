#pragma once
// Points on a limit set that are few enough for the eye to follow, and stay put as the view moves.
//
// As in the affine game, the points are a Poisson process. Each copy in a piece has an exponential wait,
// which its address decides. The copy with the shortest gets the piece's first point, and the others get
// theirs that much later. A wait is shorter the heavier the copy, and a weight needs only the copy's own map.
// So nothing is carried down from the pieces that are far larger than the view, whose waits are too short to
// count.

#include "figures/curved/limit_set.h"

namespace gasket {

struct LimitPoint {
    Point at;
    double time;
    Colour colour;
};

/// The first `count` points that fall in the window. `cover` was refined from `start`, and has its colours.
std::vector<LimitPoint> firstPointsOf(const LimitSet& limit, const CurvedCover& start,
                                      const CurvedCover& cover, const Tinting& tinting, const Box& window,
                                      uint64_t seed, size_t count);

} // namespace gasket
