#pragma once
// The window's layout: where the panels and the canvas go, for a screen of any shape.

#include "ui/session/session.h"

#include <optional>

namespace gasket {

/// The parts of the window, in the cursor's units. Those that are hidden, or have no room, are missing.
struct Arrangement {
    Box room;   ///< what the panels leave
    Box canvas; ///< all of the room, or a slide's frame in it
    std::optional<Box> side, toolbar, strip;
    std::optional<Box> talkBar; ///< for a talk's buttons and its counter, where they would cover the slide
    bool isNarrow = false;

    explicit Arrangement(Session& session);

private:
    /// The length, rounded to whole pixels.
    double snapped(double length) const { return std::round(length * pixelsPerUnit_) / pixelsPerUnit_; }
    void placePanels(Session& session);
    void placeTalkBar();
    void frameSlide(const Session& session);

    double pixelsPerUnit_;
};

/// The desktop's scale times the user's own, unless that would leave no room for the picture, or for the
/// panel that sets it back.
double scaleFor(const Window::Geometry& window, double chosen);

} // namespace gasket
