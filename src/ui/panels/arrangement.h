#pragma once

#include "ui/state/document.h"
#include "ui/state/preferences.h"
#include "ui/toolkit/window.h"

#include <optional>

namespace gasket {

/// What the window has to find room for.
struct Contents {
    const Preferences& preferences;
    const Document& document;
    bool isTouched;
    std::function<double(double width, bool isNarrow)> toolbarHeight;
};

/// The parts of the window, in the cursor's units. Those that are hidden, or have no room, are missing.
struct Arrangement {
    Box room;   ///< what the others leave
    Box canvas; ///< all of the room, or a slide's frame in it
    std::optional<Box> side, toolbar, strip;
    std::optional<Box> talkBar; ///< for a talk's buttons and its counter, where they would cover the slide
    bool isNarrow = false;

    Arrangement(const Window::Geometry& window, const Contents& contents);

private:
    /// To whole pixels.
    double snapped(double length) const { return std::round(length * pixelsPerUnit_) / pixelsPerUnit_; }
    void placePanels(const Contents& contents);
    void placeTalkBar();
    void frameSlide(const Contents& contents);

    double pixelsPerUnit_;
};

/// The desktop's scale times the user's own, unless that would leave no room for the picture, or for the
/// panel that sets it back.
double scaleFor(const Window::Geometry& window, double chosen);

} // namespace gasket
