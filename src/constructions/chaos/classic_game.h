#pragma once
// The chaos game as it is played by hand, with one walker and one die.

#include "constructions/chaos/chaos.h"
#include "figures/ifs/attractor.h"

namespace gasket {

struct Move {
    Point point;
    std::optional<size_t> corner; ///< the one that the die chose; none for the starting point
    size_t face = 0;              ///< that the die showed
};

/// The corners of the game. An affine map's corner is its fixed point, where it has one.
std::vector<Point> gameCorners(const Scene& scene, const Attractor& attractor);

/// The first `count` points of the game as it is played by hand: one walker, one die.
std::vector<Move> playClassicGame(const Scene& scene, const Attractor& attractor, size_t count);

/// How many points the scene's game has, if it is one walker's that can be followed roll by roll.
std::optional<int64_t> pointsByHand(const Scene& scene);

/// Moves the walker towards a corner, by adding it to the given rolls.
void pickCorner(Scene& scene, size_t corner);
/// Takes the walker back to its start.
void forgetPicks(Scene& scene);

} // namespace gasket
