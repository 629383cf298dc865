#pragma once

#include "ui/panels/arrangement.h"
#include "ui/session/session.h"

namespace gasket {

/// While presenting: the slide's number, and buttons to go on, go back and leave. With no bar for them, the
/// buttons show only when the pointer comes to their corner.
void drawTalkButtons(Session& session, const Arrangement& parts);

} // namespace gasket
