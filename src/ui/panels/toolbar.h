#pragma once

#include "ui/state/editor.h"
#include "ui/state/messages.h"

namespace gasket {

float toolbarHeight();

/// The magnification, and the buttons for the view and the slides. True if the talk is to be presented.
bool drawToolbar(const Box& place, Editor& editor, Messages& messages);

} // namespace gasket
