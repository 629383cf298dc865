#pragma once

#include "ui/state/files.h"
#include "ui/state/preferences.h"

namespace gasket {

void drawLookPanel(Editor& editor, Messages& messages, Files& files, Preferences& preferences);

} // namespace gasket
