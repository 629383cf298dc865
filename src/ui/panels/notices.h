#pragma once

#include "ui/state/files.h"
#include "ui/state/preferences.h"

namespace gasket {

/// Messages, the progress of exports, and offers. These show even when the overlay is hidden.
/// `recording` is how long the window has been recorded, if that is to be shown.
void drawNotices(const Box& canvas, Editor& editor, Messages& messages, Files& files,
                 const Preferences& preferences, std::optional<double> recording);

/// Asks what is to become of unsaved work, when something waits on that.
void drawUnsavedQuestion(Files& files, Messages& messages);

} // namespace gasket
