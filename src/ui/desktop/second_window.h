#pragma once

#include "ui/toolkit/window.h"

struct GLFWmonitor;
struct GLFWwindow;

namespace gasket {

/// With a context of its own, of the kind that the first window has.
class GlfwSecondWindow : public SecondWindow {
public:
    /// Throws if it cannot be opened.
    GlfwSecondWindow(GLFWwindow* first, const std::string& title, GLFWmonitor* monitor);
    GlfwSecondWindow(const GlfwSecondWindow&) = delete;
    GlfwSecondWindow& operator=(const GlfwSecondWindow&) = delete;
    ~GlfwSecondWindow() override;

    GLFWwindow* handle() const { return window_; }
    std::optional<Size> size() const override;
    void show(Size size, std::span<const uint8_t> pixels) override;

private:
    GLFWwindow* first_;
    GLFWwindow* window_;
};

} // namespace gasket
