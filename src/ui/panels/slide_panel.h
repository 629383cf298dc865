#pragma once

#include "ui/state/editor.h"
#include "ui/state/messages.h"
#include "ui/state/preferences.h"

#include <span>

namespace gasket {

/// What a slide says and shows, how it is reached, and how it is presented.
void drawSlidePanel(Editor& editor, Messages& messages, Preferences& preferences,
                    std::span<const std::string> monitors);

} // namespace gasket
