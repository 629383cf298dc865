#pragma once

#include "ui/window.h"

namespace gasket {

/// Dear ImGui's context, joined to a window.
class Gui {
public:
    explicit Gui(Window& window);
    Gui(const Gui&) = delete;
    Gui& operator=(const Gui&) = delete;
    ~Gui();

    /// Starts a frame, and returns the key presses and characters that belong to it.
    std::vector<Event> begin(double scale, bool light);
    /// Draws the frame into the window's framebuffer.
    static void end();

private:
    std::vector<Event> takeEvents();

    Window& window_;
    double scale_ = 0, pixelsPerUnit_ = 0;
    bool light_ = false;
    Point cursor_{-1e6};
    std::array<bool, 3> buttons_{};
};

} // namespace gasket
