#pragma once

#include "constructions/chaos/game_cover.h"

// Far down in a system whose maps overlap, the pieces lie thousands deep, and their details cancel. A sample
// of them shows a texture that is not there, so its contrast is lowered. docs/zoom.md has the method.
namespace gasket {

/// How to draw a cover that has a hazeRadius.
Measure::Haze hazeOf(const GameCover& cover, const Attractor& attractor, const Goal& goal);

} // namespace gasket
