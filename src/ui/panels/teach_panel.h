#pragma once

#include "ui/state/files.h"

namespace gasket {

/// The game by hand, and pictures side by side.
void drawGamePanel(Editor& editor, Messages& messages);
void drawComparisonPanel(Editor& editor, Messages& messages, Files& files);

} // namespace gasket
