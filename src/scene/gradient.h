#pragma once
// Palettes that are blended from stops, and the edits of the gradient editor.

#include "scene/colour.h"

namespace gasket {

/// Blends the stops in Oklab. Beyond the last it goes on round to the first, so that a gradient can be
/// turned.
Palette gradientOf(std::vector<Stop> stops);
/// The palette's own stops, or a few that give much the same ramp.
std::vector<Stop> stopsOf(const Palette& palette);

/// Moves the colours along by a share of the way, from 0 to 1. Those that pass the end come round to the
/// start.
Palette turned(const Palette& palette, double share);
Palette reversed(const Palette& palette);

/// Reads "#rrggbb 35%". Throws InputError.
Stop stopFrom(std::string_view text);
std::string textOf(const Stop& stop);

} // namespace gasket
