#include "gpu/device/gl.h"

#include "base/error.h"
#include "gpu/device/device.h"

#include <bit>

namespace gasket {
namespace {

/// The widest texture that every driver must offer.
constexpr int tableColumns = 2048;

bool isRed(GLenum format) {
    return format == GL_R8 || format == GL_R16F || format == GL_R32F;
}

/// The channels and the type that ES insists on for a format, even with no pixels given.
std::pair<GLenum, GLenum> layoutOf(GLenum format) {
    if (format == GL_RG32UI || format == GL_RGBA32UI)
        return {format == GL_RG32UI ? GL_RG_INTEGER : GL_RGBA_INTEGER, GL_UNSIGNED_INT};
    return {isRed(format) ? GL_RED : GL_RGBA,
            format == GL_R8 || format == GL_RGBA8 ? GL_UNSIGNED_BYTE : GL_FLOAT};
}

} // namespace

template <GLenum Kind>
Object<Kind>::Object(const char* label) {
    // A name becomes an object, which can be labelled, only when it is first bound.
    if constexpr (Kind == GL_BUFFER) {
        glGenBuffers(1, &id_);
        glBindBuffer(GL_ARRAY_BUFFER, id_);
    } else if constexpr (Kind == GL_TEXTURE) {
        glGenTextures(1, &id_);
        glBindTexture(GL_TEXTURE_2D, id_);
    } else if constexpr (Kind == GL_VERTEX_ARRAY) {
        glGenVertexArrays(1, &id_);
        glBindVertexArray(id_);
    } else if constexpr (Kind == GL_FRAMEBUFFER) {
        glGenFramebuffers(1, &id_);
        glBindFramebuffer(GL_FRAMEBUFFER, id_);
    } else {
        id_ = glCreateProgram();
    }
    if (GLAD_GL_KHR_debug != 0)
        glObjectLabel(Kind, id_, -1, label);
}

template <GLenum Kind>
Object<Kind>::~Object() {
    if (id_ == 0)
        return;
    if constexpr (Kind == GL_BUFFER)
        glDeleteBuffers(1, &id_);
    else if constexpr (Kind == GL_TEXTURE)
        glDeleteTextures(1, &id_);
    else if constexpr (Kind == GL_VERTEX_ARRAY)
        glDeleteVertexArrays(1, &id_);
    else if constexpr (Kind == GL_FRAMEBUFFER)
        glDeleteFramebuffers(1, &id_);
    else
        glDeleteProgram(id_);
}

template class Object<GL_BUFFER>;
template class Object<GL_TEXTURE>;
template class Object<GL_VERTEX_ARRAY>;
template class Object<GL_FRAMEBUFFER>;
template class Object<GL_PROGRAM>;

Texture makeTexture(const char* label, GLenum format, Size size, GLint filter, int levels) {
    if (const int largest = device().largestTextureSide; size.width > largest || size.height > largest)
        fail("{}x{} is past this driver's limit of {} pixels a side", size.width, size.height, largest);
    glActiveTexture(GL_TEXTURE0);
    Texture texture(label);
    const auto [channels, type] = layoutOf(format);
    for (int level = 0; level < levels; ++level)
        glTexImage2D(GL_TEXTURE_2D, level, static_cast<GLint>(format), size.width >> level,
                     size.height >> level, 0, channels, type, nullptr);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, levels - 1);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, levels > 1 ? GL_LINEAR_MIPMAP_LINEAR : filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    for (const GLenum name : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
        glTexParameteri(GL_TEXTURE_2D, name, GL_CLAMP_TO_EDGE);
    return texture;
}

Texture makeTable(const char* label, int columns, std::span<const glm::vec4> texels) {
    const int rows = static_cast<int>(texels.size()) / columns;
    Texture table = makeTexture(label, GL_RGBA32F, {columns, rows}, GL_NEAREST);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, columns, rows, GL_RGBA, GL_FLOAT, texels.data());
    return table;
}

Texture makeLongTable(const char* label, GLenum format, size_t length) {
    const auto rows = static_cast<int>((length + tableColumns - 1) / tableColumns);
    return makeTexture(label, format, {tableColumns, std::max(1, rows)}, GL_NEAREST);
}

template <class Texel>
void fillLongTable(const Texture& table, size_t first, std::span<const Texel> texels) {
    constexpr bool isWhole = std::is_same_v<Texel, glm::uvec4>;
    bindTexture(0, table);
    // The end of one row, whole rows, and the start of another.
    while (!texels.empty()) {
        const glm::ivec2 corner(first % tableColumns, first / tableColumns);
        const int left = static_cast<int>(texels.size());
        const int columns = std::min(left, tableColumns - corner.x);
        const Size part{columns, columns == tableColumns ? left / tableColumns : 1};
        glTexSubImage2D(GL_TEXTURE_2D, 0, corner.x, corner.y, part.width, part.height,
                        isWhole ? GL_RGBA_INTEGER : GL_RGBA, isWhole ? GL_UNSIGNED_INT : GL_HALF_FLOAT,
                        texels.data());
        first += part.area();
        texels = texels.subspan(part.area());
    }
}

template void fillLongTable(const Texture&, size_t, std::span<const glm::uvec4>);
template void fillLongTable(const Texture&, size_t, std::span<const glm::u16vec4>);

Texture makeLongTable(const char* label, std::span<const glm::uvec4> texels) {
    Texture table = makeLongTable(label, GL_RGBA32UI, texels.size());
    fillLongTable(table, 0, texels);
    return table;
}

void bindTexture(GLuint unit, const Texture& texture) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, texture.id());
}

Instances::Instances(const char* label, size_t stride, std::initializer_list<Attribute> attributes)
    : buffer_(label), layout_(label) {
    GLuint location = 0;
    for (const auto& [components, type, offset] : attributes) {
        const auto* first = std::bit_cast<const void*>(offset);
        if (type != GL_INT)
            glVertexAttribPointer(location, components, type, GL_TRUE, static_cast<GLsizei>(stride), first);
        else
            glVertexAttribIPointer(location, components, type, static_cast<GLsizei>(stride), first);
        glVertexAttribDivisor(location, 1);
        glEnableVertexAttribArray(location++);
    }
}

void Instances::draw(size_t count, Blend blend, GLenum shape, int vertices) const {
    setBlend(blend);
    glBindVertexArray(layout_.id());
    if (count > 0)
        glDrawArraysInstanced(shape, 0, vertices, static_cast<GLsizei>(count));
}

void Destination::bind(Size size) const {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glViewport(corner.x, corner.y, size.width, size.height);
}

void Destination::fill(Size size, glm::vec4 colour) const {
    bind(size);
    glEnable(GL_SCISSOR_TEST);
    glScissor(corner.x, corner.y, size.width, size.height);
    glClearBufferfv(GL_COLOR, 0, &colour[0]);
    glDisable(GL_SCISSOR_TEST);
}

void requireCompleteFramebuffer(const char* label, Size size) {
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
        fail("the driver cannot draw into {} of {}x{} pixels; it may be out of memory", label, size.width,
             size.height);
}

void Target::setFormat(GLenum format) {
    if (format != format_)
        size_ = {};
    format_ = format;
}

void Target::resize(Size size) {
    if (size != size_) {
        texture_ = makeTexture(label_, format_, size, filter_);
        framebuffer_ = Object<GL_FRAMEBUFFER>(label_);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_.id(), 0);
        requireCompleteFramebuffer(label_, size);
        size_ = size;
    }
    bind();
}

void Target::reset(Size size, glm::vec4 colour) {
    resize(size);
    glClearBufferfv(GL_COLOR, 0, &colour[0]);
}

void Target::load(Size size, const uint8_t* pixels) {
    resize(size);
    bindTexture(0, texture_);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size.width, size.height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
}

bool Target::hasOneChannel() const {
    return isRed(format_);
}

void setBlend(Blend blend) {
    (blend == Blend::Replace ? glDisable : glEnable)(GL_BLEND);
    if (blend == Blend::Hide)
        glBlendFunc(GL_ZERO, GL_ONE_MINUS_SRC_COLOR);
    else if (blend == Blend::Dissolve)
        glBlendFunc(GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA);
    else
        glBlendFunc(GL_ONE, blend == Blend::Add ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
}

} // namespace gasket
