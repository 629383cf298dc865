#include "gpu/device/desktop/glfw_context.h"

#include "base/error.h"
#include "gpu/device/context.h"

#include <GLFW/glfw3.h>

namespace gasket {
namespace {

std::string lastGlfwError() {
    const char* message = nullptr;
    glfwGetError(&message);
    return message == nullptr ? "no reason was given" : message;
}

} // namespace

void startGlfw() {
    steerWindowsToDevice();
    // Files that the user names are in the user's folder.
    glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
    if (glfwInit() == GLFW_FALSE)
        fail("cannot open a window ({}); `gasket render` and `gasket record` need no display",
             lastGlfwError());
}

GLFWwindow* openGlfwWindow(Size size, bool debug) {
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE); // macOS gives no other kind
    glfwWindowHint(GLFW_OPENGL_DEBUG_CONTEXT, debug ? GLFW_TRUE : GLFW_FALSE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    GLFWwindow* window = nullptr;
    for (int major = 4; major >= 3 && window == nullptr; --major) {
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, major);
        window = glfwCreateWindow(std::min(size.width, 8192), std::min(size.height, 8192), "Gasket", nullptr,
                                  nullptr);
    }
    try {
        if (window == nullptr)
            fail("cannot get an OpenGL 3.3 context ({}). {}", lastGlfwError(), openGlAdvice);
        glfwMakeContextCurrent(window);
        loadOpenGl(glfwGetProcAddress);
    } catch (...) {
        glfwTerminate();
        throw;
    }
    return window;
}

} // namespace gasket
