#pragma once
// Move-only owners of OpenGL objects, and thin helpers for textures, instanced draws and render targets.

#include "math/camera.h"

#include <glad/gl.h>
#include <glm/gtc/type_precision.hpp>

#include <span>
#include <utility>
#include <vector>

namespace gasket {

/// Owns one OpenGL object. `Kind` is its name in glObjectLabel: GL_BUFFER, GL_TEXTURE and so on.
template <GLenum Kind>
class Object {
public:
    Object() = default;
    /// The label shows in a debugger and in the driver's messages. Leaves the object bound.
    explicit Object(const char* label);
    Object(Object&& other) noexcept : id_(std::exchange(other.id_, 0)) {}
    Object& operator=(Object&& other) noexcept {
        std::swap(id_, other.id_);
        return *this;
    }
    ~Object();

    GLuint id() const { return id_; }

private:
    GLuint id_ = 0;
};

using Buffer = Object<GL_BUFFER>;
using Texture = Object<GL_TEXTURE>;
using VertexArray = Object<GL_VERTEX_ARRAY>;

/// Replaces the buffer's storage, so that work still reading the old contents need not be waited for.
template <class T>
void upload(const Buffer& buffer, std::span<const T> items) {
    glBindBuffer(GL_ARRAY_BUFFER, buffer.id());
    glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(items.size_bytes()), items.data(), GL_STREAM_DRAW);
}

/// A texture that clamps at its edges, and whose contents are not yet defined. Leaves it bound.
Texture makeTexture(const char* label, GLenum format, Size size, GLint filter, int levels = 1);
/// Rows of numbers, for a shader to fetch. Leaves it bound.
Texture makeTable(const char* label, int columns, std::span<const glm::vec4> texels);
/// Room for any number of texels up to 2048 squared, for table.glsl to fetch by their index.
Texture makeLongTable(const char* label, GLenum format, size_t length);
/// The texels are glm::uvec4 for GL_RGBA32UI, or four half floats in a glm::u16vec4 for GL_RGBA16F.
template <class Texel>
void fillLongTable(const Texture& table, size_t first, std::span<const Texel> texels);
Texture makeLongTable(const char* label, std::span<const glm::uvec4> texels);
void bindTexture(GLuint unit, const Texture& texture);

enum class Blend {
    Replace,
    Add,
    Over,
    Hide,    ///< each channel of the colour is how much of that channel to take away
    Dissolve ///< replaces the share that glBlendColor has as its alpha
};

/// Colours are premultiplied by their alpha throughout.
void setBlend(Blend blend);

/// One member of a vertex buffer's records: a float, an int, a vector of either, or four bytes that run from
/// 0 to 1.
struct Attribute {
    GLint components;
    GLenum type;
    size_t offset;
};

template <class Record, class Member>
Attribute attributeOf(Member Record::*member) {
    const Record record{};
    const auto offset =
        reinterpret_cast<const char*>(&(record.*member)) - reinterpret_cast<const char*>(&record);
    constexpr bool isFloat = std::is_same_v<Member, float> || requires(Member vector) {
        { vector.x } -> std::same_as<float&>;
    };
    if (std::is_same_v<Member, glm::u8vec4>)
        return {4, GL_UNSIGNED_BYTE, static_cast<size_t>(offset)};
    // Floats and ints both have four bytes.
    return {sizeof(Member) / 4, isFloat ? GL_FLOAT : GL_INT, static_cast<size_t>(offset)};
}

/// Draws a rectangle, or some other few vertices, for each record of a vertex buffer.
class Instances {
public:
    Instances(const char* label, size_t stride, std::initializer_list<Attribute> attributes);
    /// The members are the shader's inputs, in the order of their locations.
    template <class Record, class... Members>
    explicit Instances(const char* label, Members Record::*... members)
        : Instances(label, sizeof(Record), {attributeOf(members)...}) {}

    const Buffer& buffer() const { return buffer_; }
    /// The first `count` records already in the buffer.
    void draw(size_t count, Blend blend, GLenum shape = GL_TRIANGLE_STRIP, int vertices = 4) const;
    template <class Record>
    void draw(const std::vector<Record>& records, Blend blend) const {
        upload(buffer_, std::span(records));
        draw(records.size(), blend);
    }

private:
    Buffer buffer_;
    VertexArray layout_;
};

/// Where a picture is to be drawn: in a target, or straight on the screen.
struct Destination {
    GLuint framebuffer = 0;
    glm::ivec2 corner{0}; ///< the bottom left one

    Destination shiftedBy(glm::ivec2 offset) const { return {framebuffer, corner + offset}; }
    /// Binds the framebuffer, with a viewport of this size.
    void bind(Size size) const;
    /// Binds the framebuffer, and fills a viewport of this size with one colour.
    void fill(Size size, glm::vec4 colour) const;
};

/// Throws unless the bound framebuffer, which is what `label` names, can be drawn into.
void requireCompleteFramebuffer(const char* label, Size size);

/// A texture that can be drawn into.
class Target {
public:
    Target(const char* label, GLenum format, GLint filter = GL_NEAREST)
        : label_(label), format_(format), filter_(filter) {}

    /// Binds the target for drawing, at this size and filled with one colour.
    void reset(Size size, glm::vec4 colour = glm::vec4(0));
    /// Binds the target at this size without clearing it, for a pass that will replace every pixel.
    void resize(Size size);
    /// Binds the target at this size, and fills it with these RGBA pixels.
    void load(Size size, const uint8_t* pixels);
    /// The format takes effect at the next reset or resize.
    void setFormat(GLenum format);
    /// Binds the target for drawing and for reading.
    void bind() const { destination().bind(size_); }

    Size size() const { return size_; }
    GLenum format() const { return format_; }
    bool hasOneChannel() const;
    Destination destination() const { return {framebuffer_.id()}; }
    const Texture& texture() const { return texture_; }

private:
    const char* label_;
    GLenum format_;
    GLint filter_;
    Size size_;
    Texture texture_;
    Object<GL_FRAMEBUFFER> framebuffer_;
};

} // namespace gasket
