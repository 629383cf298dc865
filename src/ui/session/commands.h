#pragma once

#include "ui/session/session.h"

namespace gasket {

/// Runs the shortcut, if any, that a key press or a character stands for. May throw.
void handleKey(Session& session, const Event& event);

/// The list that `?` shows.
void drawKeyList(Session& session);

// Those that have buttons too.
void startPresenting(Session& session, bool fromFirst);
void copySlide(Session& session);
void stopPresenting(Session& session);
void toggleRecording(Session& session);

} // namespace gasket
