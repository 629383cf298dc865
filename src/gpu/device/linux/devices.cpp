// On Linux, EGL lists the devices and needs no display.

#include "base/error.h"
#include "base/text.h"
#include "gpu/device/context.h"
#include "gpu/device/linux/egl.h"
#include "os/system.h"

namespace gasket {

/// A context on one display, current if it could be made.
class EglContext {
public:
    EglContext(EGLDisplay display, bool debug) : display_(display) {
        if (display == EGL_NO_DISPLAY || egl().initialize(display, nullptr, nullptr) == EGL_FALSE)
            return;
        const std::array<EGLint, 5> wanted{EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE,
                                           EGL_OPENGL_BIT, EGL_NONE};
        EGLConfig config = EGL_NO_CONFIG_KHR;
        EGLint found = 0;
        egl().chooseConfig(display, wanted.data(), &config, 1, &found);
        egl().bindApi(EGL_OPENGL_API);
        for (EGLint major = 4; major >= 3 && context_ == EGL_NO_CONTEXT; --major) {
            const std::array<EGLint, 9> attributes{EGL_CONTEXT_MAJOR_VERSION,
                                                   major,
                                                   EGL_CONTEXT_MINOR_VERSION,
                                                   3,
                                                   EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                                   EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                                                   EGL_CONTEXT_OPENGL_DEBUG,
                                                   debug ? EGL_TRUE : EGL_FALSE,
                                                   EGL_NONE};
            context_ = egl().createContext(display, found > 0 ? config : EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT,
                                           attributes.data());
        }
        isCurrent_ = context_ != EGL_NO_CONTEXT &&
                     egl().makeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context_) == EGL_TRUE;
    }
    EglContext(const EglContext&) = delete;
    EglContext& operator=(const EglContext&) = delete;

    ~EglContext() {
        if (context_ == EGL_NO_CONTEXT)
            return;
        egl().makeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        egl().destroyContext(display_, context_); // the display is the whole process's, so it stays
    }

    bool isCurrent() const { return isCurrent_; }

private:
    EGLDisplay display_;
    EGLContext context_ = EGL_NO_CONTEXT;
    bool isCurrent_ = false;
};

namespace {

struct EglDevice {
    EGLDisplay display;
    std::string node; ///< under /dev/dri, if it has one
    std::string name;
};

/// EGL's devices, which are not yet opened, and so have no names. If there are none, Mesa's platform that
/// needs no device stands in.
std::vector<EglDevice> listedDevices() {
    std::array<EGLDeviceEXT, 16> handles{};
    EGLint count = 0;
    if (egl().queryDevices != nullptr && egl().queryDeviceString != nullptr &&
        !environmentVariable("LIBGL_ALWAYS_SOFTWARE"))
        egl().queryDevices(handles.size(), handles.data(), &count);
    std::vector<EglDevice> devices;
    for (EGLDeviceEXT handle : std::span(handles).first(count)) {
        const char* node = egl().queryDeviceString(handle, EGL_DRM_DEVICE_FILE_EXT);
        devices.push_back({egl().getPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, handle, nullptr),
                           node == nullptr ? "" : node});
    }
    if (devices.empty())
        devices.push_back(
            {egl().getPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, nullptr)});
    return devices;
}

/// The devices that give a context. Finding out takes the thread's current one away, so it is done once.
const std::vector<EglDevice>& devices() {
    static const std::vector<EglDevice> working = [] {
        std::vector<EglDevice> found;
        for (EglDevice& device : listedDevices())
            if (const EglContext trial(device.display, false); trial.isCurrent()) {
                const auto getString =
                    reinterpret_cast<PFNGLGETSTRINGPROC>(egl().getProcAddress("glGetString"));
                device.name = reinterpret_cast<const char*>(getString(GL_RENDERER));
                found.push_back(device);
            }
        return found;
    }();
    return working;
}

const EglDevice& chosenDevice() {
    if (devices().empty())
        fail("no driver here offers an OpenGL 3.3 context through EGL. {}", openGlAdvice);
    return devices()[chooseDevice(deviceNames(), gpuChoice.device)];
}

} // namespace

const char* const openGlAdvice =
    "Install the GPU's own driver, with its EGL library; after an update of NVIDIA's, restart. To draw in "
    "software, install Mesa and set LIBGL_ALWAYS_SOFTWARE=1, and beside NVIDIA's driver also "
    "__GLX_VENDOR_LIBRARY_NAME=mesa";

std::vector<std::string> deviceNames() {
    return mapped(devices(), &EglDevice::name);
}

/// A window's context comes from the display's server, which can be asked for another device only like this.
void steerWindowsToDevice() {
    const bool isSteered =
        environmentVariable("DRI_PRIME") || environmentVariable("__GLX_VENDOR_LIBRARY_NAME");
    if (gpuChoice.device.empty() &&
        (isSteered || std::ranges::count_if(
                          listedDevices(), [](const EglDevice& device) { return !device.node.empty(); }) < 2))
        return;
    const EglDevice& device = chosenDevice();
    std::error_code problem;
    const Path bus =
        std::filesystem::canonical("/sys/class/drm" / Path(device.node).filename() / "device", problem);
    if (kindOf(device.name) == DeviceKind::Software) {
        setEnvironmentVariable("LIBGL_ALWAYS_SOFTWARE", "1");
        setEnvironmentVariable("__GLX_VENDOR_LIBRARY_NAME", "mesa");
    } else if (std::filesystem::canonical(bus / "driver", problem).filename() == "nvidia") {
        setEnvironmentVariable("__NV_PRIME_RENDER_OFFLOAD", "1");
        setEnvironmentVariable("__GLX_VENDOR_LIBRARY_NAME", "nvidia");
    } else if (!bus.empty()) {
        setEnvironmentVariable("DRI_PRIME",
                               "pci-" + replaced(replaced(bus.filename().string(), ":", "_"), ".", "_"));
    }
}

struct HeadlessContext::Native : EglContext {
    using EglContext::EglContext;
};

HeadlessContext::HeadlessContext(bool debug)
    : native_(std::make_unique<Native>(chosenDevice().display, debug)) {
    if (!native_->isCurrent())
        fail("{} gives no OpenGL context now. {}", chosenDevice().name, openGlAdvice);
    loadOpenGl(egl().getProcAddress);
}

HeadlessContext::~HeadlessContext() = default;

} // namespace gasket
