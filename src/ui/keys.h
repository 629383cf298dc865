#pragma once

#include "ui/workbench.h"

namespace gasket {

/// Runs the shortcut, if any, that a key press or a character stands for.
void handleKey(Workbench& bench, const Event& event);
/// The list that `?` shows.
void drawKeyList(Workbench& bench);

} // namespace gasket
