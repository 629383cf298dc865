#pragma once

#include <glad/gl.h>

#include <string>
#include <vector>

namespace gasket {

/// Loads OpenGL for the current context. Throws if that is older than 4.3.
void loadOpenGl(GLADloadfunc load);

/// Whether contexts should be debug contexts, which the environment variable GASKET_GL_DEBUG asks for.
bool wantsDebugContext();
/// What a debug context has reported as errors or undefined behaviour since the last call.
std::vector<std::string> takeGlErrors();

/// What the driver says of itself.
struct Driver {
    std::string vendor, renderer, version, limits;
};
Driver currentDriver();

void waitForGpu();

/// A context with no display, current on this thread for as long as it lives.
class HeadlessContext {
public:
    explicit HeadlessContext(bool debug = wantsDebugContext());
    HeadlessContext(const HeadlessContext&) = delete;
    HeadlessContext& operator=(const HeadlessContext&) = delete;
    ~HeadlessContext();

private:
    bool openOn(void* display, bool debug);

    void* display_ = nullptr;
    void* context_ = nullptr;
};

constexpr const char* openGlAdvice =
    "Gasket needs OpenGL 4.3 for its compute shaders. Update the graphics driver, or "
    "install Mesa and set LIBGL_ALWAYS_SOFTWARE=1";

} // namespace gasket
