#pragma once
// Draws a game with very many given rolls, such as a genome, as a density.

#include "constructions/chaos/classic_game.h"
#include "figures/picture/splatted_measure.h"
#include "math/camera.h"

namespace gasket {

/// Whether the game has more given rolls than can each be drawn as a dot, as a genome has.
bool hasLongRolls(const Scene& scene);

/// Draws a game with long rolls, with each point counted in its pixel, in the colour of its corner. With
/// `isExact`, a point is not shared with the pixels next to it.
SplattedMeasure splatsOfRolls(const Scene& scene, const Attractor& attractor, const View& view,
                              const std::vector<Colour>& colours, bool isExact);

} // namespace gasket
