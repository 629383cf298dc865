#pragma once
// The speaker's pointers during a talk: the click that goes on, the laser and the pen.

#include "ui/state/talk.h"

namespace gasket {

/// Goes on at a click, moves the laser, or draws with the pen. True if the canvas must then ignore the mouse.
bool usePointer(Talk& talk, const Box& canvas);

/// Draws the pen's strokes, the laser's dot, or the blank screen.
void drawPointingOver(const Box& canvas, const Pointing& pointing);
/// The same for the speaker's own, with the cursor that suits them.
void drawOverTalk(const Talk& talk, const Box& canvas);

} // namespace gasket
