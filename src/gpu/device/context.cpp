#include "gpu/device/context.h"

#include "base/error.h"
#include "base/text.h"
#include "os/system.h"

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

bool hasExtension(std::string_view ending) {
    GLint count = 0;
    glGetIntegerv(GL_NUM_EXTENSIONS, &count);
    for (GLint i = 0; i < count; ++i)
        if (std::string_view(reinterpret_cast<const char*>(glGetStringi(GL_EXTENSIONS, i))).ends_with(ending))
            return true;
    return false;
}

std::string driverText(GLenum name) {
    return reinterpret_cast<const char*>(glGetString(name));
}

Device askDriver(bool isEs) {
    const Driver driver = currentDriver();
    Device found{.isEs = isEs,
                 .hasCompute = !isEs && GLAD_GL_VERSION_4_3 != 0,
                 .drawsFloats = !isEs || hasExtension("EXT_color_buffer_float"),
                 .blendsFloats = !isEs || hasExtension("EXT_float_blend"),
                 .hasTimer = !isEs,
                 .tuning = tuningFor(driver.renderer, driver.version)};
    // A browser hides its driver behind one name. Its software renderer is tuned as a GPU is in all else.
    if (constexpr GLenum unmaskedRenderer = 0x9246; isEs && hasExtension("WEBGL_debug_renderer_info"))
        found.tuning.outrunsProcessor = kindOf(driverText(unmaskedRenderer)) != DeviceKind::Software;
    std::array<float, 2> pointSizes{};
    glGetFloatv(isEs ? GL_ALIASED_POINT_SIZE_RANGE : GL_POINT_SIZE_RANGE, pointSizes.data());
    found.drawsWidePoints = pointSizes[1] >= 2;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &found.largestTextureSide);
    if (found.hasCompute)
        glGetInteger64v(GL_MAX_SHADER_STORAGE_BLOCK_SIZE, &found.largestBufferBytes);
    return found;
}

} // namespace

std::string backendOption() {
    return "--backend=" + backendNames[static_cast<size_t>(gpuChoice.backend)];
}

void loadOpenGl(GLADloadfunc load, bool isEs) {
    if ((isEs ? gladLoadGLES2(load) : gladLoadGL(load)) == 0 ||
        (isEs ? GLAD_GL_ES_VERSION_3_0 : GLAD_GL_VERSION_3_3) == 0)
        fail("this driver's OpenGL is too old; Gasket needs OpenGL 3.3. {}", openGlAdvice);
    setDevice(askDriver(isEs));
    if (gpuChoice.backend == Backend::Compute && !device().hasCompute)
        fail("the compute back end needs OpenGL 4.3, and this driver has {}; the raster one works here",
             currentDriver().version);
    GLint flags = 0;
    if (!isEs && GLAD_GL_KHR_debug != 0)
        glGetIntegerv(GL_CONTEXT_FLAGS, &flags);
    if ((flags & GL_CONTEXT_FLAG_DEBUG_BIT) != 0) {
        glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
        glDebugMessageCallback(noteMessage, nullptr);
    }
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glDisable(GL_DITHER);
    if (!isEs) // ES always takes the size from gl_PointSize
        glEnable(GL_PROGRAM_POINT_SIZE);

    if (const std::string& choice = gpuChoice.device; !choice.empty())
        if (const std::vector<std::string> names = deviceNames();
            !currentDriver().renderer.starts_with(wordsOf(names[chooseDevice(names, choice)]).front()))
            warn(fmt::format("--gpu has no effect: the system gave {}", currentDriver().renderer));
    static bool hasSaid = false;
    if (const std::string renderer = currentDriver().renderer;
        kindOf(renderer) == DeviceKind::Software && gpuChoice.device.empty() && !hasSaid) {
        tell(fmt::format("note: no GPU is in use, so {} draws on the processor", renderer));
        hasSaid = true;
    }
}

Driver currentDriver() {
    return {driverText(GL_VENDOR), driverText(GL_RENDERER), driverText(GL_VERSION)};
}

Backend backendInUse() {
    return device().hasCompute && gpuChoice.backend != Backend::Raster ? Backend::Compute : Backend::Raster;
}

std::string shaderVersion() {
    return device().isEs                        ? "#version 300 es"
           : backendInUse() == Backend::Compute ? "#version 430 core"
                                                : "#version 330 core";
}

GLenum sumFormat(bool oneChannel) {
    if (oneChannel)
        return device().blendsFloats ? GL_R32F : GL_R16F;
    return device().blendsFloats ? GL_RGBA32F : GL_RGBA16F;
}

GLenum totalFormat(bool oneChannel) {
    return device().drawsFloats ? (oneChannel ? GL_R32F : GL_RGBA32F) : sumFormat(oneChannel);
}

void waitForGpu() {
    if (!device().isEs)
        return glFinish();
    // A pixel cannot be read before all that came earlier is drawn.
    GLint bound = 0;
    glGetIntegerv(GL_READ_FRAMEBUFFER_BINDING, &bound);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    std::array<uint8_t, 4> pixel{};
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel.data());
    glBindFramebuffer(GL_READ_FRAMEBUFFER, bound);
}

bool wantsDebugContext() {
    return environmentVariable("GASKET_GL_DEBUG").has_value();
}

std::vector<std::string> takeGlErrors() {
    return std::exchange(glErrors, {});
}

size_t chooseDevice(const std::vector<std::string>& renderers, const std::string& choice) {
    if (choice.empty())
        return std::ranges::max_element(renderers, {}, kindOf) - renderers.begin();
    const bool isNumber = choice.size() < 3 && std::ranges::all_of(choice, isDigit);
    std::vector<std::string> listed;
    for (size_t i = 0; i < renderers.size(); ++i) {
        if (isNumber ? choice == std::to_string(i + 1) : contains(lowered(renderers[i]), lowered(choice)))
            return i;
        listed.push_back(fmt::format("{}: {}", i + 1, renderers[i]));
    }
    refuse("--gpu: {} is none of this machine's devices ({})", quote(choice), joined(listed, "; "));
}

} // namespace gasket
