#include "ui/window.h"

#include "base/error.h"
#include "gpu/context.h"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <span>
#include <utility>

namespace gasket {
namespace {

std::string lastGlfwError() {
    const char* message = nullptr;
    glfwGetError(&message);
    return message == nullptr ? "no reason was given" : message;
}

std::span<GLFWmonitor*> monitors() {
    int count = 0;
    GLFWmonitor** list = glfwGetMonitors(&count);
    return {list, static_cast<size_t>(count)};
}

Window& ownerOf(GLFWwindow* window) {
    return *static_cast<Window*>(glfwGetWindowUserPointer(window));
}

} // namespace

Window::Window(std::optional<Size> size) {
    if (glfwInit() == GLFW_FALSE)
        fail("cannot open a window ({}); `gasket render` and `gasket record` need no display",
             lastGlfwError());
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_DEBUG_CONTEXT, wantsDebugContext() ? GLFW_TRUE : GLFW_FALSE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, size ? GLFW_FALSE : GLFW_TRUE);
    glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE); // slides stay up while the speaker uses another screen
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "gasket");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "gasket");
    const auto [width, height] = size.value_or(Size{1280, 720});
    window_ = glfwCreateWindow(std::min(width, 8192), std::min(height, 8192), "Gasket", nullptr, nullptr);
    if (window_ == nullptr) {
        const std::string reason = lastGlfwError();
        glfwTerminate();
        fail("cannot open a window ({}). {}", reason, openGlAdvice);
    }
    glfwMakeContextCurrent(window_);
    glfwSwapInterval(1);
    loadOpenGl(glfwGetProcAddress);
    listen();
}

Window::~Window() {
    glfwTerminate();
}

void Window::listen() {
    using enum Event::Kind;
    glfwSetWindowUserPointer(window_, this);
    glfwSetKeyCallback(window_, [](GLFWwindow* w, int key, int, int action, int modifiers) {
        ownerOf(w).events_.push_back({Key, key, action, modifiers});
    });
    glfwSetCharCallback(window_, [](GLFWwindow* w, unsigned letter) {
        ownerOf(w).events_.push_back({Character, static_cast<int>(letter), GLFW_PRESS});
    });
    glfwSetMouseButtonCallback(window_, [](GLFWwindow* w, int button, int action, int modifiers) {
        ownerOf(w).events_.push_back({Button, button, action, modifiers});
    });
    glfwSetCursorPosCallback(window_, [](GLFWwindow* w, double x, double y) {
        ownerOf(w).events_.push_back({.kind = Move, .at = {x, y}});
    });
    glfwSetScrollCallback(window_, [](GLFWwindow* w, double x, double y) {
        ownerOf(w).events_.push_back({.kind = Scroll, .at = {x, y}});
    });
    glfwSetDropCallback(window_, [](GLFWwindow* w, int count, const char** paths) {
        ownerOf(w).drops_.insert(ownerOf(w).drops_.end(), paths, paths + count);
    });
    glfwSetWindowRefreshCallback(window_, [](GLFWwindow* w) { ownerOf(w).needsRedraw_ = true; });
    glfwSetFramebufferSizeCallback(window_, [](GLFWwindow* w, int, int) { ownerOf(w).needsRedraw_ = true; });
    glfwSetWindowContentScaleCallback(window_,
                                      [](GLFWwindow* w, float, float) { ownerOf(w).needsRedraw_ = true; });
}

bool Window::wait(double seconds) {
    if (seconds > 0 && events_.empty() && !needsRedraw_)
        glfwWaitEventsTimeout(seconds);
    else
        glfwPollEvents();
    return std::exchange(needsRedraw_, false) || !events_.empty() || !drops_.empty();
}

std::vector<std::string> Window::takeDrops() {
    return std::exchange(drops_, {});
}

bool Window::isClosing() const {
    return glfwWindowShouldClose(window_) != 0;
}

void Window::close() {
    glfwSetWindowShouldClose(window_, GLFW_TRUE);
}

void Window::present() {
    glfwSwapBuffers(window_);
}

void Window::setTitle(const std::string& title) {
    if (std::exchange(title_, title) != title)
        glfwSetWindowTitle(window_, title.c_str());
}

Size Window::framebufferSize() const {
    Size size;
    glfwGetFramebufferSize(window_, &size.width, &size.height);
    return size;
}

double Window::pixelsPerUnit() const {
    int width = 0;
    glfwGetWindowSize(window_, &width, nullptr);
    return width > 0 && framebufferSize().width > 0 ? static_cast<double>(framebufferSize().width) / width
                                                    : 1;
}

double Window::desktopScale() const {
    float scale = 1;
    glfwGetWindowContentScale(window_, &scale, nullptr);
    return std::max(1.0, scale / pixelsPerUnit());
}

std::vector<std::string> Window::monitorNames() {
    std::vector<std::string> names;
    for (GLFWmonitor* monitor : monitors())
        names.push_back(fmt::format("{}: {}", names.size() + 1, glfwGetMonitorName(monitor)));
    return names;
}

bool Window::isFullScreen() const {
    return glfwGetWindowMonitor(window_) != nullptr;
}

void Window::setFullScreen(bool full, size_t monitor) {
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

std::string Window::clipboard() const {
    const char* text = glfwGetClipboardString(window_);
    return text == nullptr ? "" : text;
}

void Window::setClipboard(const std::string& text) {
    glfwSetClipboardString(window_, text.c_str());
}

} // namespace gasket
