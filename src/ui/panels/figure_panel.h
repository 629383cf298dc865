#pragma once

#include "ui/state/editor.h"
#include "ui/state/messages.h"

namespace gasket {

/// The choice of construction, and its own controls.
void drawFigurePanel(Editor& editor, Messages& messages);

} // namespace gasket
