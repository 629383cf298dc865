#pragma once

#include "ui/state/preferences.h"
#include "ui/toolkit/window.h"

#include <optional>

namespace gasket {

/// The parts of the window, in the cursor's units. Those that are hidden, or have no room, are missing.
struct Arrangement {
    Box canvas;
    std::optional<Box> side, toolbar, strip;
    bool isNarrow = false;

    Arrangement(const Window::Geometry& window, const Preferences& preferences, bool hasSlides);
};

/// The desktop's scale times the user's own, unless that would leave no room for the picture, or for the
/// panel that sets it back.
double scaleFor(const Window::Geometry& window, double chosen);

} // namespace gasket
