#pragma once
// Chooses a GPU and a back end, loads OpenGL, and makes contexts that need no display.

#include "gpu/device/device.h"
#include "gpu/device/gl.h"

#include <memory>
#include <string>
#include <vector>

namespace gasket {

enum class Backend { Auto, Compute, Raster };

/// What the user asked for. Set it before any context is made.
struct GpuChoice {
    Backend backend = Backend::Auto;
    std::string device; ///< a number from 1, or part of a name; empty for the best
};
inline GpuChoice gpuChoice;
inline const std::vector<std::string> backendNames{"auto", "compute", "raster"};
/// The option that gives a child process our own back end.
std::string backendOption();

/// Loads OpenGL for the current context, and describes its device. Throws if that will not do for the chosen
/// back end.
void loadOpenGl(GLADloadfunc load, bool isEs = false);

/// What the current context's driver says of itself, for people to read.
struct Driver {
    std::string vendor, renderer, version;
};
Driver currentDriver();
/// The back end that is chosen and that the device has. It is never Auto.
Backend backendInUse();
std::string shaderVersion();
/// The widest floats that the driver can add into, with four channels or one.
GLenum sumFormat(bool oneChannel = false);
/// The widest floats that the driver can draw into, if it need not blend.
GLenum totalFormat(bool oneChannel = false);
/// Waits until all work is done, even in a browser, where glFinish may return at once.
void waitForGpu();

/// Whether contexts should be debug contexts, which the environment variable GASKET_GL_DEBUG asks for.
bool wantsDebugContext();
/// What the context has reported as errors or undefined behaviour since the last call.
std::vector<std::string> takeGlErrors();

/// Which of these renderers the choice means. With none made, a card of its own beats one in the processor,
/// and that beats software. Throws InputError if it means none.
size_t chooseDevice(const std::vector<std::string>& renderers, const std::string& choice);

// Each platform defines the rest for itself.

/// The renderers that can be chosen among.
std::vector<std::string> deviceNames();
/// Does what can be done so that a window opened next uses the chosen device.
void steerWindowsToDevice();
extern const char* const openGlAdvice;

/// A context with no display, current on this thread for as long as it lives.
class HeadlessContext {
public:
    explicit HeadlessContext(bool debug = wantsDebugContext());
    ~HeadlessContext();

private:
    struct Native;

    std::unique_ptr<Native> native_;
};

} // namespace gasket
