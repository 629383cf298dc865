#include "gpu/device/context.h"

#include <emscripten/html5_webgl.h>

// WebGL 2 has this and OpenGL ES does not, so the loader does not look for it.
#undef glGetBufferSubData
extern "C" void glGetBufferSubData(GLenum target, GLintptr offset, GLsizeiptr size, void* data);

namespace gasket {

const char* const openGlAdvice = "The browser must offer WebGL 2";

std::vector<std::string> deviceNames() {
    return {currentDriver().renderer};
}

/// The page's script has made the context current.
struct HeadlessContext::Native {};

HeadlessContext::HeadlessContext(bool /*debug*/) {
    loadOpenGl(
        [](const char* name) {
            return reinterpret_cast<GLADapiproc>(emscripten_webgl_get_proc_address(name));
        },
        true);
    glad_glGetBufferSubData = glGetBufferSubData;
}

HeadlessContext::~HeadlessContext() = default;

} // namespace gasket
