#pragma once
// Colours by chance.

#include "finding/dice.h"
#include "scene/scene.h"

namespace gasket {

/// From dark to light through neighbouring hues, for a density.
Palette randomRamp(Dice& dice, Theme theme);
/// A colour for each of so many parts. All stand out from the background, and none is white.
Palette randomSeries(size_t count, Dice& dice, Theme theme);
/// Light and dark bands, which bring out a flame's layers.
Palette randomBands(Dice& dice);
/// Leaves and wood, in some season.
Palette randomFoliage(Dice& dice, Theme theme);

/// Turns every hue by up to half a turn, at an `amount` of 1.
void varyColours(Scene& scene, double amount, Dice& dice);

} // namespace gasket
