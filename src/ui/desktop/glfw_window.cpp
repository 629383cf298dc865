// The desktop's windows, by GLFW.

#include "base/clock.h"
#include "base/error.h"
#include "base/text.h"
#include "gpu/device/context.h"
#include "gpu/device/desktop/glfw_context.h"
#include "ui/toolkit/displays.h"
#include "ui/toolkit/window.h"

#include <GLFW/glfw3.h>

#include <map>

namespace gasket {
namespace {

std::span<GLFWmonitor*> monitors() {
    int count = 0;
    GLFWmonitor** list = glfwGetMonitors(&count);
    return {list, static_cast<size_t>(count)};
}

Display displayOf(GLFWmonitor* monitor) {
    const GLFWvidmode* mode = glfwGetVideoMode(monitor);
    if (mode == nullptr)
        return {};
    glm::ivec2 corner(0);
    glfwGetMonitorPos(monitor, &corner.x, &corner.y);
    return {.area = {corner, corner + glm::ivec2(mode->width, mode->height)},
            .framesPerSecond = static_cast<double>(mode->refreshRate)};
}

/// GLFW names keys by where they are on a US keyboard, but Ctrl+Z must be wherever the Z is.
char32_t keyFrom(int key) {
    static const std::map<int, char32_t> named{{GLFW_KEY_ESCAPE, Key::Escape},
                                               {GLFW_KEY_ENTER, Key::Enter},
                                               {GLFW_KEY_KP_ENTER, Key::Enter},
                                               {GLFW_KEY_TAB, Key::Tab},
                                               {GLFW_KEY_BACKSPACE, Key::Backspace},
                                               {GLFW_KEY_DELETE, Key::Delete},
                                               {GLFW_KEY_INSERT, Key::Insert},
                                               {GLFW_KEY_LEFT, Key::Left},
                                               {GLFW_KEY_RIGHT, Key::Right},
                                               {GLFW_KEY_UP, Key::Up},
                                               {GLFW_KEY_DOWN, Key::Down},
                                               {GLFW_KEY_PAGE_UP, Key::PageUp},
                                               {GLFW_KEY_PAGE_DOWN, Key::PageDown},
                                               {GLFW_KEY_HOME, Key::Home},
                                               {GLFW_KEY_END, Key::End},
                                               {GLFW_KEY_KP_ADD, '+'},
                                               {GLFW_KEY_KP_SUBTRACT, '-'}};
    if (const auto found = named.find(key); found != named.end())
        return found->second;
    if (key >= GLFW_KEY_F1 && key <= GLFW_KEY_F12)
        return Key::F1 + (key - GLFW_KEY_F1);
    if (key <= GLFW_KEY_SPACE || key >= GLFW_KEY_ESCAPE)
        return Key::None;

    const char* name = glfwGetKeyName(key, 0);
    const char label = name != nullptr && name[0] > ' ' && name[1] == 0 ? lowered(name)[0] : '\0';
    const char place = key < 128 ? lowered(std::string(1, static_cast<char>(key)))[0] : '\0';
    // French digits need Shift, and a Russian keyboard has no Latin letters. These go by their places.
    const bool goesByPlace = isDigit(place) ? label != '-' && label != '+' : isLetter(place) && label == 0;
    return static_cast<unsigned char>(goesByPlace ? place : label);
}

unsigned modifiersFrom(int modifiers) {
    return ((modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0 ? Modifier::Command : 0U) |
           ((modifiers & GLFW_MOD_SHIFT) != 0 ? Modifier::Shift : 0U) |
           ((modifiers & GLFW_MOD_ALT) != 0 ? Modifier::Alt : 0U);
}

/// Tells the window manager which program the next window belongs to.
void hintProgramName() {
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "gasket");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "gasket");
#ifdef GLFW_WAYLAND_APP_ID // from GLFW 3.4 on
    glfwWindowHintString(GLFW_WAYLAND_APP_ID, "gasket");
#endif
}

/// Has a context of its own, of the kind that the first window has.
class GlfwSecondWindow : public SecondWindow {
public:
    /// Throws if it cannot be opened.
    GlfwSecondWindow(GLFWwindow* first, const std::string& title, GLFWmonitor* monitor) : first_(first) {
        glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
        window_ = glfwCreateWindow(1100, 640, title.c_str(), nullptr, nullptr);
        glfwWindowHint(GLFW_VISIBLE, GLFW_TRUE);
        if (window_ == nullptr)
            fail("a second window could not be opened");
        if (monitor != nullptr) {
            constexpr int inset = 60; // room for its frame
            glm::ivec2 corner(0);
            glfwGetMonitorPos(monitor, &corner.x, &corner.y);
            glfwSetWindowPos(window_, corner.x + inset, corner.y + inset);
        }
        glfwShowWindow(window_);
        glfwMakeContextCurrent(window_);
        glfwSwapInterval(0); // or the slides would wait for two displays
        glfwMakeContextCurrent(first_);
    }
    GlfwSecondWindow(const GlfwSecondWindow&) = delete;
    GlfwSecondWindow& operator=(const GlfwSecondWindow&) = delete;
    ~GlfwSecondWindow() override { glfwDestroyWindow(window_); }

    GLFWwindow* handle() const { return window_; }

    std::optional<Size> size() const override {
        Size pixels;
        glfwGetFramebufferSize(window_, &pixels.width, &pixels.height);
        return glfwWindowShouldClose(window_) != 0 ? std::nullopt : std::optional(pixels);
    }

    void show(Size size, std::span<const uint8_t> pixels) override {
        glfwMakeContextCurrent(window_);
        Screen().show(size, pixels);
        glfwSwapBuffers(window_);
        glfwMakeContextCurrent(first_);
    }

private:
    GLFWwindow* first_;
    GLFWwindow* window_;
};

class GlfwWindow : public Window {
public:
    explicit GlfwWindow(std::optional<Size> size) {
        startGlfw();
        glfwWindowHint(GLFW_SCALE_TO_MONITOR, size ? GLFW_FALSE : GLFW_TRUE);
        glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE); // slides stay up while the speaker uses another screen
        hintProgramName();
        window_ = openGlfwWindow(size.value_or(Size{1280, 720}), wantsDebugContext());
        if (!size)
            fitMonitor();

        glfwSwapInterval(1);

        listen();
        measure();
        if (Point at; glfwGetWindowAttrib(window_, GLFW_HOVERED) != 0) {
            glfwGetCursorPos(window_, &at.x, &at.y);
            events.push_back({.kind = Event::Kind::Move, .at = at});
        }
    }
    GlfwWindow(const GlfwWindow&) = delete;
    GlfwWindow& operator=(const GlfwWindow&) = delete;
    ~GlfwWindow() override { glfwTerminate(); }

    bool wait(double seconds) override {
        if (seconds > 0 && events.empty() && !hasChanged_)
            glfwWaitEventsTimeout(seconds);
        else
            glfwPollEvents();
        if (!hasChanged_)
            return !events.empty();
        hasChanged_ = false;
        measure();
        return true;
    }

    double now() const override { return clockSeconds(); }
    Geometry geometry() const override { return geometry_; }
    void present() override { glfwSwapBuffers(window_); }
    double framesPerSecond() const override { return framesPerSecond_; }
    void setTitle(const std::string& title) override { glfwSetWindowTitle(window_, title.c_str()); }

    void setCursor(Cursor cursor) override {
        glfwSetInputMode(window_, GLFW_CURSOR,
                         cursor == Cursor::Hidden ? GLFW_CURSOR_HIDDEN : GLFW_CURSOR_NORMAL);
        if (cursor == Cursor::Hidden)
            return;
        constexpr std::array shapes{GLFW_ARROW_CURSOR, GLFW_HAND_CURSOR, GLFW_IBEAM_CURSOR};
        GLFWcursor*& made = cursors_[static_cast<size_t>(cursor)];
        if (made == nullptr)
            made = glfwCreateStandardCursor(shapes[static_cast<size_t>(cursor)]);
        glfwSetCursor(window_, made);
    }

    std::vector<std::string> monitorNames() const override {
        std::vector<std::string> names;
        for (GLFWmonitor* monitor : monitors())
            names.push_back(fmt::format("{}: {}", names.size() + 1, glfwGetMonitorName(monitor)));
        return names;
    }

    bool isFullScreen() const override { return glfwGetWindowMonitor(window_) != nullptr; }

    void setFullScreen(bool full, size_t monitor) override {
        auto& [x, y, width, height] = windowed_;
        if (full && !monitors().empty()) {
            if (!isFullScreen()) {
                glfwGetWindowPos(window_, &x, &y);
                glfwGetWindowSize(window_, &width, &height);
            }
            GLFWmonitor* chosen = monitors()[std::min(monitor, monitors().size() - 1)];
            if (const GLFWvidmode* mode = glfwGetVideoMode(chosen))
                glfwSetWindowMonitor(window_, chosen, 0, 0, mode->width, mode->height, mode->refreshRate);
        } else if (isFullScreen()) {
            glfwSetWindowMonitor(window_, nullptr, x, y, width, height, GLFW_DONT_CARE);
        }
    }

    std::unique_ptr<SecondWindow> openSecond(const std::string& title, size_t avoidedMonitor) override {
        const std::span<GLFWmonitor*> all = monitors();
        auto second = std::make_unique<GlfwSecondWindow>(
            window_, title, all.size() > 1 ? all[avoidedMonitor == 0 ? 1 : 0] : nullptr);
        listenToKeys(second->handle());
        return second;
    }

    std::string clipboard() const override {
        const char* text = glfwGetClipboardString(window_);
        return text == nullptr ? "" : text;
    }

    void setClipboard(const std::string& text) override { glfwSetClipboardString(window_, text.c_str()); }

private:
    static GlfwWindow& ownerOf(GLFWwindow* window) {
        return *static_cast<GlfwWindow*>(glfwGetWindowUserPointer(window));
    }

    void fitMonitor() {
        glm::ivec2 size, room(0);
        glfwGetWindowSize(window_, &size.x, &size.y);
        if (GLFWmonitor* monitor = glfwGetPrimaryMonitor())
            glfwGetMonitorWorkarea(monitor, nullptr, nullptr, &room.x, &room.y);
        if (room.x > 0 && glm::min(size, room) != size)
            glfwSetWindowSize(window_, std::min(size.x, room.x), std::min(size.y, room.y));
    }

    /// Wayland tells no window its place, so there it seems to be at the origin unless it fills a monitor.
    Box area() const {
        if (GLFWmonitor* monitor = glfwGetWindowMonitor(window_))
            return displayOf(monitor).area;
        glm::ivec2 corner(0), size(0);
        glfwGetWindowPos(window_, &corner.x, &corner.y);
        glfwGetWindowSize(window_, &size.x, &size.y);
        return {corner, corner + size};
    }

    /// Each of these questions is a round trip to the display's server, so they are asked only after a
    /// change.
    void measure() {
        int width = 0;
        float scale = 1;
        glfwGetFramebufferSize(window_, &geometry_.pixels.width, &geometry_.pixels.height);
        glfwGetWindowSize(window_, &width, nullptr);
        glfwGetWindowContentScale(window_, &scale, nullptr);
        geometry_.pixelsPerUnit =
            width > 0 && geometry_.pixels.width > 0 ? static_cast<double>(geometry_.pixels.width) / width : 1;
        geometry_.desktopScale = std::max(1.0, scale / geometry_.pixelsPerUnit);
        if (glfwGetWindowAttrib(window_, GLFW_ICONIFIED) != 0)
            geometry_.pixels = {};
        framesPerSecond_ = framesPerSecondAt(area(), mapped(monitors(), displayOf));
    }

    void listenToKeys(GLFWwindow* window) {
        using Kind = Event::Kind;
        glfwSetWindowUserPointer(window, this);
        glfwSetKeyCallback(window, [](GLFWwindow* w, int key, int, int action, int modifiers) {
            ownerOf(w).isRepeating_ = action == GLFW_REPEAT;
            ownerOf(w).events.push_back({Kind::Key, keyFrom(key), action != GLFW_RELEASE,
                                         action == GLFW_REPEAT, modifiersFrom(modifiers)});
        });
        glfwSetCharCallback(window, [](GLFWwindow* w, unsigned letter) {
            ownerOf(w).events.push_back({Kind::Character, letter, true, ownerOf(w).isRepeating_});
        });
    }

    void listen() {
        using Kind = Event::Kind;
        listenToKeys(window_);
        glfwSetMouseButtonCallback(window_, [](GLFWwindow* w, int button, int action, int modifiers) {
            ownerOf(w).events.push_back({Kind::Button, static_cast<char32_t>(button), action == GLFW_PRESS,
                                         false, modifiersFrom(modifiers)});
        });
        glfwSetCursorPosCallback(window_, [](GLFWwindow* w, double x, double y) {
            ownerOf(w).events.push_back({.kind = Kind::Move, .at = {x, y}});
        });
        glfwSetScrollCallback(window_, [](GLFWwindow* w, double x, double y) {
            ownerOf(w).events.push_back({.kind = Kind::Scroll, .at = {x, y}});
        });
        glfwSetDropCallback(window_, [](GLFWwindow* w, int count, const char** paths) {
            for (const char* path : std::span(paths, count))
                ownerOf(w).events.push_back({.kind = Kind::Drop, .file = path});
        });
        glfwSetWindowCloseCallback(window_,
                                   [](GLFWwindow* w) { ownerOf(w).events.push_back({Kind::Close}); });
        const auto noteChange = [](GLFWwindow* w, auto...) { ownerOf(w).hasChanged_ = true; };
        glfwSetWindowRefreshCallback(window_, noteChange);
        glfwSetWindowIconifyCallback(window_, noteChange);
        glfwSetWindowPosCallback(window_, noteChange);
        glfwSetFramebufferSizeCallback(window_, noteChange);
        glfwSetWindowContentScaleCallback(window_, noteChange);
    }

    GLFWwindow* window_ = nullptr;
    Geometry geometry_;
    double framesPerSecond_ = 60;
    bool hasChanged_ = true, isRepeating_ = false;
    std::array<int, 4> windowed_{}; ///< x, y, width and height, to come back to
    std::array<GLFWcursor*, 3> cursors_{};
};

} // namespace

std::unique_ptr<Window> makeWindow(std::optional<Size> size) {
    return std::make_unique<GlfwWindow>(size);
}

} // namespace gasket
