#include "gpu/context.h"

#include "base/error.h"
#include "os/system.h"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include <array>
#include <cstdlib>
#include <utility>

namespace gasket {
namespace {

std::vector<std::string> glErrors;

void GLAD_API_PTR noteMessage(GLenum /*source*/, GLenum type, GLuint /*id*/, GLenum /*severity*/,
                              GLsizei /*length*/, const GLchar* message, const void* /*user*/) {
    if (type != GL_DEBUG_TYPE_ERROR && type != GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR)
        return;
    tell(fmt::format("OpenGL error: {}", message));
    glErrors.emplace_back(message);
}

} // namespace

void loadOpenGl(GLADloadfunc load) {
    if (gladLoadGL(load) == 0 || GLAD_GL_VERSION_4_3 == 0)
        fail("this driver's OpenGL is too old. {}", openGlAdvice);
    GLint flags = 0;
    glGetIntegerv(GL_CONTEXT_FLAGS, &flags);
    if ((flags & GL_CONTEXT_FLAG_DEBUG_BIT) != 0) {
        glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
        glDebugMessageCallback(noteMessage, nullptr);
    }
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glDisable(GL_DITHER);
}

bool wantsDebugContext() {
    return environmentVariable("GASKET_GL_DEBUG").has_value();
}

std::vector<std::string> takeGlErrors() {
    return std::exchange(glErrors, {});
}

Driver currentDriver() {
    const auto text = [](GLenum name) {
        return std::string(reinterpret_cast<const char*>(glGetString(name)));
    };
    const auto limit = [](GLenum name) {
        GLint64 value = 0;
        glGetInteger64v(name, &value);
        return value;
    };
    return {text(GL_VENDOR), text(GL_RENDERER), text(GL_VERSION),
            fmt::format("texture {} px, storage block {} MiB", limit(GL_MAX_TEXTURE_SIZE),
                        limit(GL_MAX_SHADER_STORAGE_BLOCK_SIZE) >> 20)};
}

void waitForGpu() {
    glFinish();
}

HeadlessContext::HeadlessContext(bool debug) {
    // Each device in turn, hardware being listed first; then Mesa's platform that needs no device.
    const auto queryDevices =
        reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(eglGetProcAddress("eglQueryDevicesEXT"));
    std::array<EGLDeviceEXT, 16> devices{};
    EGLint count = 0;
    if (queryDevices != nullptr && !environmentVariable("LIBGL_ALWAYS_SOFTWARE"))
        queryDevices(devices.size(), devices.data(), &count);
    bool open = false;
    for (EGLint i = 0; i < count && !open; ++i)
        open = openOn(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices[i], nullptr), debug);
    if (!open &&
        !openOn(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, nullptr), debug))
        fail("no driver here offers an OpenGL 4.3 context through EGL. {}", openGlAdvice);
    loadOpenGl(eglGetProcAddress);
}

bool HeadlessContext::openOn(void* display, bool debug) {
    if (display == EGL_NO_DISPLAY || eglInitialize(display, nullptr, nullptr) == EGL_FALSE)
        return false;
    const std::array<EGLint, 9> attributes{EGL_CONTEXT_MAJOR_VERSION,
                                           4,
                                           EGL_CONTEXT_MINOR_VERSION,
                                           3,
                                           EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                           EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                                           EGL_CONTEXT_OPENGL_DEBUG,
                                           debug ? EGL_TRUE : EGL_FALSE,
                                           EGL_NONE};
    const std::array<EGLint, 5> wanted{EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
                                       EGL_NONE};
    EGLConfig config = EGL_NO_CONFIG_KHR;
    EGLint found = 0;
    eglChooseConfig(display, wanted.data(), &config, 1, &found);
    eglBindAPI(EGL_OPENGL_API);
    context_ =
        eglCreateContext(display, found > 0 ? config : EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes.data());
    if (context_ == EGL_NO_CONTEXT ||
        eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context_) == EGL_FALSE) {
        eglTerminate(display);
        return false;
    }
    display_ = display;
    return true;
}

HeadlessContext::~HeadlessContext() {
    eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(display_, context_); // the display is the whole process's, so it stays
}

} // namespace gasket
