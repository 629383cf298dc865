#pragma once

#include "ui/state/editor.h"
#include "ui/state/messages.h"

namespace gasket {

float toolbarHeight();

/// A button, and what it does.
struct Tool {
    std::string label, help;
    std::function<void()> run;
    double width;
    bool lit = false;
    bool isEnabled = true;
};

/// The magnification and the buttons for the view, and after them `more`.
void drawToolbar(const Box& place, Editor& editor, Messages& messages, const std::vector<Tool>& more);

} // namespace gasket
