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
    const int bytesEach = type == GL_UNSIGNED_BYTE ? 1 : type == GL_HALF_FLOAT ? 2 : 4;
    heard.uploadedBytes += int64_t{width} * height * channels * bytesEach;
}

void hearDraw(GLenum /*shape*/, GLint /*first*/, GLsizei vertices) {
    heard.vertices += vertices;
}

void hearInstances(GLenum /*shape*/, GLint /*first*/, GLsizei vertices, GLsizei instances) {
    heard.vertices += int64_t{vertices} * instances;
}

void hearDispatch(GLuint across, GLuint up, GLuint deep) {
    ++heard.dispatches;
    heard.workGroups += int64_t{across} * up * deep;
}

template <int Traffic::*Count>
constexpr auto tally = [](auto... /*arguments*/) { ++(heard.*Count); };

} // namespace

Traffic trafficOf(const std::function<void()>& work) {
    const Tap<glBindFramebuffer, hearBinding> bindings;
    const Tap<glFramebufferTexture2D, tally<&Traffic::switches>> attachments;
    const Tap<glDispatchCompute, hearDispatch> dispatches;
    const Tap<glDrawArrays, hearDraw> draws;
    const Tap<glDrawArraysInstanced, hearInstances> instances;
    const Tap<glBufferData, hearBuffer> buffers;
    const Tap<glTexSubImage2D, hearTexels> texels;
    const Tap<glReadPixels, tally<&Traffic::readbacks>> readbacks;
    heard = {};
    drawnFramebuffer = 0;
    work();
    return heard;
}

int64_t fragmentsOf(const std::function<void()>& work) {
    GLuint query = 0;
    glGenQueries(1, &query);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    work();
    glEndQuery(GL_SAMPLES_PASSED);
    GLint64 fragments = 0;
    glGetQueryObjecti64v(query, GL_QUERY_RESULT, &fragments);
    glDeleteQueries(1, &query);
    return fragments;
}

} // namespace gasket
