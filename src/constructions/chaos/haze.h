#pragma once
// Far down in a system whose maps overlap, the pieces lie thousands deep, and their details cancel. A sample
// of them shows a texture that is not there, so its contrast is lowered. docs/zoom.md has the method.

#include "constructions/chaos/game_cover.h"

namespace gasket {

/// How to draw a cover that has a hazeRadius.
Measure::Haze hazeOf(const GameCover& cover, const Attractor& attractor, const Goal& goal);

} // namespace gasket
