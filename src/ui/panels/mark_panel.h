#pragma once

#include "ui/state/editor.h"
#include "ui/state/messages.h"

namespace gasket {

/// The tools that make marks, and the selected mark's own settings.
void drawMarkPanel(Editor& editor, Messages& messages);

} // namespace gasket
