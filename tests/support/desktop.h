#pragma once

#include "bench/virtual_display.h"
#include "support/commands.h"

namespace gasket {

/// The real program in a window on a display of its own, driven as a user would drive it.
/// Places are the screen's: from the top left corner, with y down.
class Desktop {
public:
    /// Waits for the first picture.
    void launch(std::string_view options = "", Words environment = {});
    Process& program() { return program_.value(); }

    /// xdotool's commands, split at their spaces.
    void act(std::string_view commands, const Words& verbatim = {});
    void type(const std::string& text) { act("type --delay 30 --", {text}); }
    void enter(const std::string& text) {
        type(text);
        act("key Return");
    }
    /// Waits for the window to show an item that it has named, and says where.
    Box find(const std::string& item) const;
    void click(const std::string& item);
    void drag(Point from, Point to);
    void resize(Size size);
    /// By Ctrl+Q, without saving. Returns the scene that the window closed on.
    Scene quit();

    /// A part of the canvas that no message or readout covers.
    Image canvas() const;
    /// The same, once it has stopped changing.
    Image settledCanvas() const;
    /// Whether the scene that the window keeps against a crash comes to satisfy `holds`.
    testing::AssertionResult comesTo(const std::function<bool(const Scene&)>& holds);
    /// Where a world point of the scene is shown.
    Point screenOf(const Scene& scene, Point world) const;
    const std::string& display() const { return display_.name(); }

private:
    VirtualDisplay display_{"1280x720"};
    std::optional<Process> program_;
};

} // namespace gasket
