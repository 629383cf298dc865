// Windows has no EGL. A context needs a window, and the system says which GPU draws in it.

#include "gpu/device/context.h"
#include "gpu/device/desktop/glfw_context.h"

#include <GLFW/glfw3.h>

namespace gasket {

const char* const openGlAdvice =
    "Install the driver from the GPU's maker; the one that the system starts with often has no OpenGL";

std::vector<std::string> deviceNames() {
    return {currentDriver().renderer};
}

void steerWindowsToDevice() {}

struct HeadlessContext::Native {
    Native() { startGlfw(); }
    ~Native() { glfwTerminate(); }
};

HeadlessContext::HeadlessContext(bool debug) : native_(std::make_unique<Native>()) {
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    openGlfwWindow({16, 16}, debug);
}

HeadlessContext::~HeadlessContext() = default;

} // namespace gasket
