#pragma once

#include "ui/session.h"

namespace gasket {

/// For a newcomer: three things to do, over the top of the canvas. It returns false once it has been put
/// away.
bool drawWelcome(Session& session, const Box& canvas);

/// Buttons to go on, go back and leave, for a speaker who has only a finger or a pointer.
void drawTalkButtons(Session& session, const Box& canvas);

} // namespace gasket
