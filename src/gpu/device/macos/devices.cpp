#include "base/error.h"
#include "gpu/device/context.h"

#include <OpenGL/CGLCurrent.h>
#include <OpenGL/CGLTypes.h>
#include <dlfcn.h>

namespace gasket {

// CGL makes a context with no window, and so with no session to open one in. Its header would bring in the
// system's own OpenGL declarations beside glad's, so the few calls are declared here.
extern "C" {
CGLError CGLChoosePixelFormat(const CGLPixelFormatAttribute* attributes, CGLPixelFormatObj* format,
                              GLint* count);
CGLError CGLDestroyPixelFormat(CGLPixelFormatObj format);
CGLError CGLCreateContext(CGLPixelFormatObj format, CGLContextObj share, CGLContextObj* context);
CGLError CGLDestroyContext(CGLContextObj context);
}

const char* const openGlAdvice = "Every Mac from 2010 on has OpenGL 3.3; a virtual machine may have none";

std::vector<std::string> deviceNames() {
    return {currentDriver().renderer};
}

void steerWindowsToDevice() {}

struct HeadlessContext::Native {
    CGLContextObj context = nullptr;

    ~Native() {
        CGLSetCurrentContext(nullptr);
        if (context != nullptr)
            CGLDestroyContext(context);
    }
};

HeadlessContext::HeadlessContext(bool /*debug*/) : native_(std::make_unique<Native>()) {
    // Acceleration is not asked for, so that a machine with no GPU gets Apple's software renderer.
    const std::array attributes{kCGLPFAOpenGLProfile,
                                static_cast<CGLPixelFormatAttribute>(kCGLOGLPVersion_3_2_Core),
                                kCGLPFAAllowOfflineRenderers, static_cast<CGLPixelFormatAttribute>(0)};
    CGLPixelFormatObj format = nullptr;
    GLint count = 0;
    if (CGLChoosePixelFormat(attributes.data(), &format, &count) != kCGLNoError || format == nullptr)
        fail("cannot get an OpenGL 3.3 context. {}", openGlAdvice);
    const CGLError result = CGLCreateContext(format, nullptr, &native_->context);
    CGLDestroyPixelFormat(format);
    if (result != kCGLNoError || CGLSetCurrentContext(native_->context) != kCGLNoError)
        fail("cannot get an OpenGL 3.3 context (CGL error {}). {}", static_cast<int>(result), openGlAdvice);
    loadOpenGl([](const char* name) { return reinterpret_cast<GLADapiproc>(dlsym(RTLD_DEFAULT, name)); });
}

HeadlessContext::~HeadlessContext() = default;

} // namespace gasket
