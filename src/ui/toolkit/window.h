#pragma once
// What Gasket needs of a platform's window, and the events that it gets from one. web/input.js repeats the
// numbers of these enums.

#include "gpu/device/screen.h"

#include <deque>
#include <memory>
#include <span>
#include <string>

namespace gasket {

/// A key with a label is the code of that label in lower case, wherever the layout puts it.
struct Key {
    enum : char32_t {
        None = 0,
        Escape = 0x110000,
        Enter,
        Tab,
        Backspace,
        Delete,
        Insert,
        Left,
        Right,
        Up,
        Down,
        PageUp,
        PageDown,
        Home,
        End,
        F1, ///< the other function keys follow in order
        F5 = F1 + 4
    };
};

struct Modifier {
    enum : unsigned { Command = 1, Shift = 2, Alt = 4 }; ///< Command is Ctrl, except on a Mac
};

struct Event {
    enum class Kind { Key, Character, Button, Move, Scroll, Drop, Close };

    Kind kind;
    char32_t code = 0; ///< a key, a character, or 0, 1 and 2 for the left, right and middle buttons
    bool down = true;
    bool repeat = false;
    unsigned modifiers = 0;
    Point at{0};      ///< the cursor's place, or the amount scrolled
    std::string file; ///< that was dropped
};

enum class Cursor { Arrow, Hand, Text, Hidden };

/// Another window, that only shows pictures. Its keys go to the window that opened it.
class SecondWindow {
public:
    virtual ~SecondWindow() = default;
    /// In pixels. None once it has been closed.
    virtual std::optional<Size> size() const = 0;
    /// RGBA, from the bottom row up.
    virtual void show(Size size, std::span<const uint8_t> pixels) = 0;
};

/// A window, with its OpenGL context current. Each platform has its own.
class Window {
public:
    struct Geometry {
        Size pixels;              ///< zero when it cannot be seen
        double pixelsPerUnit = 1; ///< on some screens, pixels are not the units of the cursor
        double desktopScale = 1;  ///< how much larger than usual things should be, in those units

        Point units() const { return pixels.box().high / pixelsPerUnit; }
    };

    /// What the platform can do, so that the panels offer nothing that would be refused.
    struct Abilities {
        bool hasFolders = true; ///< files go where the user says; otherwise they are downloads
        bool records = true;    ///< it can film itself
        bool ownsKeys = true;   ///< no browser takes F11, Ctrl+N and the like first
        bool shares = false;    ///< a link to a scene leads somewhere
        bool types = false;     ///< it has text boxes of its own, to lay over ours
        /// A copy to the clipboard cannot fail later; otherwise the page reports how it went.
        bool copiesAtOnce = true;
    };

    virtual ~Window() = default;
    virtual Abilities abilities() const { return {}; }

    /// Gathers events, waiting up to `seconds` for one. False if nothing has happened.
    virtual bool wait(double seconds) = 0;
    std::deque<Event> events;

    virtual double now() const = 0;
    virtual Geometry geometry() const = 0;
    virtual Screen screen() const { return {}; }
    virtual void present() = 0;
    /// The refresh rate of the monitor that it is on.
    virtual double framesPerSecond() const { return 60; }

    /// Whether it is worked with fingers, and so may have no wheel or keys.
    virtual bool isTouched() const { return false; }

    /// Whether its user has asked for as little motion as can be.
    virtual bool wantsStillness() const { return false; }
    virtual void setTitle(const std::string& title) = 0;
    virtual void setCursor(Cursor /*cursor*/) {}
    virtual std::vector<std::string> monitorNames() const { return {}; }
    virtual bool isFullScreen() const = 0;
    virtual void setFullScreen(bool full, size_t monitor) = 0;
    /// Null if no window can be opened. The new window avoids the given monitor, if there is another.
    virtual std::unique_ptr<SecondWindow> openSecond(const std::string& /*title*/,
                                                     size_t /*avoidedMonitor*/) {
        return nullptr;
    }

    /// Hands over a link, given from its ? or # on.
    virtual void share(const std::string& link) { setClipboard("index.html" + link); }
    virtual std::string clipboard() const = 0;
    virtual void setClipboard(const std::string& text) = 0;
};

/// Opens this platform's window. Throws if there is no display, or no OpenGL that will do.
std::unique_ptr<Window> makeWindow(std::optional<Size> size);

} // namespace gasket
