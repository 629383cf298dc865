#pragma once

#include "math/camera.h"

#include <deque>
#include <string>
#include <vector>

struct GLFWwindow;

namespace gasket {

struct Event {
    enum class Kind { Key, Character, Button, Move, Scroll };

    Kind kind;
    int code = 0; ///< GLFW's key or button, or a code point
    int action = 0;
    int modifiers = 0;
    Point at{0}; ///< the cursor's place, or the amount scrolled
};

/// The window, with its OpenGL context current, and the events that have come to it.
class Window {
public:
    /// Throws if there is no display, or no OpenGL 4.3.
    explicit Window(std::optional<Size> size);
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    ~Window();

    GLFWwindow* handle() const { return window_; }
    /// Gathers events, waiting up to `seconds` for one. False if nothing has happened.
    bool wait(double seconds);
    std::deque<Event>& events() { return events_; }
    std::vector<std::string> takeDrops();

    bool isClosing() const;
    void close();
    void present();
    void setTitle(const std::string& title);

    /// In pixels, which on some screens are not the units of the cursor. Zero when minimised.
    Size framebufferSize() const;
    double pixelsPerUnit() const;
    /// How much larger than usual the desktop wants things, in the units of the cursor.
    double desktopScale() const;

    static std::vector<std::string> monitorNames();
    bool isFullScreen() const;
    void setFullScreen(bool full, size_t monitor);

    std::string clipboard() const;
    void setClipboard(const std::string& text);

private:
    void listen();

    GLFWwindow* window_ = nullptr;
    std::deque<Event> events_;
    std::vector<std::string> drops_;
    std::string title_;
    bool needsRedraw_ = true;
    std::array<int, 4> windowed_{}; ///< x, y, width and height, to come back to
};

} // namespace gasket
