#include "gpu/device/traffic.h"

#include "gpu/device/gl.h"

namespace gasket {
namespace {

Traffic heard;
GLuint drawnFramebuffer = 0;

/// While it lives, each call through the loader's `Pointer` is shown to `Listener` first.
template <auto& Pointer, auto Listener>
class Tap {
public:
    Tap() {
        original = Pointer;
        Pointer = forward;
    }
    Tap(const Tap&) = delete;
    Tap& operator=(const Tap&) = delete;
    ~Tap() { Pointer = original; }

private:
    template <class... Arguments>
    static void GLAD_API_PTR forward(Arguments... arguments) {
        Listener(arguments...);
        original(arguments...);
    }

    static inline std::remove_reference_t<decltype(Pointer)> original = nullptr;
};

void hearBinding(GLenum target, GLuint framebuffer) {
    if (target == GL_READ_FRAMEBUFFER || framebuffer == drawnFramebuffer)
        return;
    drawnFramebuffer = framebuffer;
    ++heard.switches;
}

void hearBuffer(GLenum /*target*/, GLsizeiptr bytes, const void* data, GLenum /*usage*/) {
    heard.uploadedBytes += data == nullptr ? 0 : bytes;
}

void hearTexels(GLenum /*target*/, GLint /*level*/, GLint /*x*/, GLint /*y*/, GLsizei width, GLsizei height,
                GLenum format, GLenum type, const void* /*data*/) {
    const int channels = format == GL_RED ? 1 : format == GL_RG_INTEGER ? 2 : 4;
    const int bytesEach = type == GL_UNSIGNED_BYTE ? 1 : 4;
    heard.uploadedBytes += int64_t{width} * height * channels * bytesEach;
}

template <int Traffic::*Count>
constexpr auto tally = [](auto... /*arguments*/) { ++(heard.*Count); };

} // namespace

Traffic trafficOf(const std::function<void()>& work) {
    const Tap<glBindFramebuffer, hearBinding> bindings;
    const Tap<glFramebufferTexture2D, tally<&Traffic::switches>> attachments;
    const Tap<glDispatchCompute, tally<&Traffic::dispatches>> dispatches;
    const Tap<glBufferData, hearBuffer> buffers;
    const Tap<glTexSubImage2D, hearTexels> texels;
    const Tap<glReadPixels, tally<&Traffic::readbacks>> readbacks;
    heard = {};
    drawnFramebuffer = 0;
    work();
    return heard;
}

} // namespace gasket
