#include "gpu/device/linux/egl.h"

#include "base/error.h"
#include "gpu/device/context.h"
#include "os/system.h"

#include <dlfcn.h>

namespace gasket {
namespace {

/// Only the portable build has this folder; see packaging/linux/build.
Path carriedFolder() {
    return ownProgram().parent_path() / "glvnd";
}

/// The system's comes first, since its drivers and its libGL were built against it.
void* openLibrary(const char* name) {
    if (void* library = dlopen(name, RTLD_NOW))
        return library;
    const std::string reason = dlerror();
    if (void* library = dlopen((carriedFolder() / name).c_str(), RTLD_NOW))
        return library;
    fail("cannot load EGL ({}). {}", reason, openGlAdvice);
}

template <typename Function>
void findSymbol(void* library, const char* name, Function& function) {
    function = reinterpret_cast<Function>(dlsym(library, name));
    if (function == nullptr)
        fail("this system's EGL is too old to have {}. {}", name, openGlAdvice);
}

/// A driver is known to glvnd by a JSON file, and containers often get NVIDIA's library without it. So the
/// portable build carries that file. glvnd ignores a second file for a driver that it has loaded.
/// This runs before main, since the environment cannot be changed safely once there are threads.
[[gnu::constructor]] void announceCarriedDriver() {
    constexpr const char* variable = "__EGL_VENDOR_LIBRARY_DIRS";
    if (!environmentVariable(variable) && exists(carriedFolder()))
        setEnvironmentVariable(variable, "/etc/glvnd/egl_vendor.d:/usr/share/glvnd/egl_vendor.d:" +
                                             carriedFolder().string());
}

Egl loadEgl() {
    // The carried loader cannot find the carried dispatcher itself, but takes one that is already loaded.
    if (exists(carriedFolder()))
        openLibrary("libGLdispatch.so.0");
    void* loader = openLibrary("libEGL.so.1");

    Egl functions{};
    findSymbol(loader, "eglGetProcAddress", functions.getProcAddress);
    findSymbol(loader, "eglGetPlatformDisplay", functions.getPlatformDisplay);
    findSymbol(loader, "eglInitialize", functions.initialize);
    findSymbol(loader, "eglChooseConfig", functions.chooseConfig);
    findSymbol(loader, "eglBindAPI", functions.bindApi);
    findSymbol(loader, "eglCreateContext", functions.createContext);
    findSymbol(loader, "eglMakeCurrent", functions.makeCurrent);
    findSymbol(loader, "eglDestroyContext", functions.destroyContext);
    functions.queryDevices =
        reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(functions.getProcAddress("eglQueryDevicesEXT"));
    functions.queryDeviceString =
        reinterpret_cast<PFNEGLQUERYDEVICESTRINGEXTPROC>(functions.getProcAddress("eglQueryDeviceStringEXT"));
    return functions;
}

} // namespace

const Egl& egl() {
    static const Egl functions = loadEgl();
    return functions;
}

} // namespace gasket
