// EGL's loader, glvnd, is opened at run time and not linked. So the system's copy is used wherever there is
// one, and the portable build's own serves only a machine that has a driver and no loader.
#pragma once

#define EGL_NO_X11

#include <EGL/egl.h>
#include <EGL/eglext.h>

namespace gasket {

struct Egl {
    PFNEGLGETPROCADDRESSPROC getProcAddress;
    PFNEGLGETPLATFORMDISPLAYPROC getPlatformDisplay;
    PFNEGLINITIALIZEPROC initialize;
    PFNEGLCHOOSECONFIGPROC chooseConfig;
    PFNEGLBINDAPIPROC bindApi;
    PFNEGLCREATECONTEXTPROC createContext;
    PFNEGLMAKECURRENTPROC makeCurrent;
    PFNEGLDESTROYCONTEXTPROC destroyContext;
    // These two are extensions, and null where no driver has them.
    PFNEGLQUERYDEVICESEXTPROC queryDevices;
    PFNEGLQUERYDEVICESTRINGEXTPROC queryDeviceString;
};

/// Loads EGL and its drivers on first use. Throws if there is no loader.
const Egl& egl();

} // namespace gasket
