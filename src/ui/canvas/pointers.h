#pragma once

#include "ui/state/talk.h"

namespace gasket {

/// Draws with the pen. True if the pointer is not the canvas's to use.
bool usePointer(Talk& talk, const Box& canvas);

/// The pen's strokes, the laser's dot, and the blank screen.
void drawOverTalk(const Talk& talk, const Box& canvas);

} // namespace gasket
