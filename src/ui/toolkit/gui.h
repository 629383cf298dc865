#pragma once
// Starts and ends Dear ImGui's frames, and feeds it a window's events.

#include "ui/toolkit/window.h"

namespace gasket {

class Gui {
public:
    explicit Gui(Window& window);
    Gui(const Gui&) = delete;
    Gui& operator=(const Gui&) = delete;
    ~Gui();

    /// Starts a frame, and returns the events that belong to it.
    std::vector<Event> begin(double seconds, double scale, bool light);
    /// Draws the frame onto the window's screen.
    void end();

    bool holdsEvents = false; ///< keeps events queued, while a text box is about to take the keyboard

    /// Whether it needs more frames, to load the rest of its fonts.
    bool hasGlyphsToLoad() const { return framesToAllGlyphs_ > 0; }

private:
    std::vector<Event> takeEvents();

    Window& window_;
    int framesToAllGlyphs_ = 5; ///< by then a browser has shown the first frame
    double scale_ = 0, pixelsPerUnit_ = 0;
    bool light_ = false;
    Cursor cursor_ = Cursor::Arrow;
};

} // namespace gasket
