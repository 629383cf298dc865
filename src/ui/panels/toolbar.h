#pragma once

#include "ui/state/editor.h"
#include "ui/state/messages.h"

namespace gasket {

/// A button, and what it does.
struct Tool {
    std::string label, help;
    std::function<void()> run;
    double width;
    bool lit = false;
    bool isEnabled = true;
    bool givesWay = false; ///< to the others, if there is no room; the Figure panel does the same job
    std::string name;      ///< for a screen reader, if its label is only a sign
};

/// The buttons for the detail, the view and a new slide.
std::vector<Tool> viewTools(Editor& editor);

/// Tools that do not fit in one row get more.
double toolbarHeight(const std::vector<Tool>& tools, double width);
/// The magnification, and the tools.
void drawToolbar(const Box& place, Editor& editor, Messages& messages, const std::vector<Tool>& tools);

} // namespace gasket
