#pragma once
// Compiles the embedded shaders, sets their uniforms, and runs full-screen passes.

#include "gpu/device/gl.h"

#include <map>
#include <string>

namespace gasket {

/// A linked program. `set` is for the one in use.
class Program {
public:
    /// `files` and `defines` are lists split by spaces: "screen.vert tone.frag", "PLAIN TAPS=2".
    /// `generated` is the text that a file gets when it includes "generated".
    /// `captured` names the outputs that transform feedback is to keep, in their order in its buffer.
    Program(const std::string& files, const std::string& defines, std::string_view generated = "",
            std::span<const char* const> captured = {});

    void use() const { glUseProgram(program_.id()); }
    void set(const char* name, int value) const { glUniform1i(find(name), value); }
    void set(const char* name, uint32_t value) const { glUniform1ui(find(name), value); }
    void set(const char* name, double value) const { glUniform1f(find(name), static_cast<float>(value)); }
    void set(const char* name, glm::ivec2 value) const { glUniform2i(find(name), value.x, value.y); }
    void set(const char* name, Point value) const { glUniform2fv(find(name), 1, &glm::vec2(value)[0]); }
    void set(const char* name, Point3 value) const { glUniform3fv(find(name), 1, &glm::vec3(value)[0]); }
    void set(const char* name, glm::vec4 value) const { glUniform4fv(find(name), 1, &value[0]); }

private:
    GLint find(const char* name) const { return glGetUniformLocation(program_.id(), name); }

    Object<GL_PROGRAM> program_;
};

/// Compiles each variant when it is first wanted.
class Programs {
public:
    const Program& use(const std::string& files, const std::string& defines = "");
    /// Uses a fragment shader that `drawPass` is to run on the whole viewport.
    const Program& usePass(const std::string& file, const std::string& defines = "") {
        return use("screen.vert " + file, defines);
    }
    /// Runs the pass in use, with `source` in the first texture unit.
    void drawPass(const Texture& source, Blend blend = Blend::Replace) const;
    /// Uses `name`.comp or `name`.frag, whichever suits the device. Both work out each texel by itself.
    const Program& useTexelPass(const std::string& name, const std::string& defines);
    /// Replaces a part of `target` by the texel pass in use, with `source` in the first texture unit.
    void runTexelPass(const Texture& source, const Target& target, const Box& part) const;
    /// Draws a part of `source` into the viewport, adding up its pixels in blocks of this side.
    void copy(const Texture& source, Blend blend, glm::ivec2 shift = {0, 0}, double gain = 1, int block = 1);

private:
    std::map<std::pair<std::string, std::string>, Program> programs_;
    const Program* texelPass_ = nullptr;
    VertexArray noVertices_{"no vertices"};
};

/// A linear map as the shaders take it: its two columns.
inline glm::vec4 columnsOf(const Affine& map) {
    return {map.a, map.c, map.b, map.d};
}

} // namespace gasket
