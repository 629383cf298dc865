#pragma once

#include "ui/canvas/surface.h"

namespace gasket {

/// The die, and the move that it chose, while the game is played by hand.
void drawRoll(Editor& editor, const Box& place);

} // namespace gasket
