#pragma once
// Opens a desktop window with an OpenGL context, through GLFW.

#include "math/camera.h"

struct GLFWwindow;

namespace gasket {

/// Starts GLFW, or throws.
void startGlfw();

/// A window made with GLFW's present hints, and the best OpenGL context to be had, current and loaded.
/// Throws, having stopped GLFW, if there is none.
GLFWwindow* openGlfwWindow(Size size, bool debug);

} // namespace gasket
