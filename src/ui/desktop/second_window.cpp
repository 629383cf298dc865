#include "ui/desktop/second_window.h"

#include "base/error.h"

#include <GLFW/glfw3.h>

namespace gasket {

GlfwSecondWindow::GlfwSecondWindow(GLFWwindow* first, const std::string& title, GLFWmonitor* monitor)
    : first_(first) {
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

GlfwSecondWindow::~GlfwSecondWindow() {
    glfwDestroyWindow(window_);
}

std::optional<Size> GlfwSecondWindow::size() const {
    Size pixels;
    glfwGetFramebufferSize(window_, &pixels.width, &pixels.height);
    return glfwWindowShouldClose(window_) != 0 ? std::nullopt : std::optional(pixels);
}

void GlfwSecondWindow::show(Size size, std::span<const uint8_t> pixels) {
    glfwMakeContextCurrent(window_);
    Screen().show(size, pixels);
    glfwSwapBuffers(window_);
    glfwMakeContextCurrent(first_);
}

} // namespace gasket
