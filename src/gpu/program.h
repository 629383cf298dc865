#pragma once

#include "gpu/gl.h"

#include <map>
#include <string>

namespace gasket {

/// A linked program. `set` is for the one in use.
class Program {
public:
    /// `files` and `defines` are lists split by spaces: "screen.vert tone.frag", "PLAIN TAPS=2".
    Program(const std::string& files, const std::string& defines);

    void use() const { glUseProgram(program_.id()); }
    void set(const char* name, int value) const { glUniform1i(find(name), value); }
    void set(const char* name, uint32_t value) const { glUniform1ui(find(name), value); }
    void set(const char* name, double value) const { glUniform1f(find(name), static_cast<float>(value)); }
    void set(const char* name, glm::ivec2 value) const { glUniform2i(find(name), value.x, value.y); }
    void set(const char* name, Point value) const { glUniform2fv(find(name), 1, &glm::vec2(value)[0]); }
    void set(const char* name, glm::vec4 value) const { glUniform4fv(find(name), 1, &value[0]); }

private:
    GLint find(const char* name) const { return glGetUniformLocation(program_.id(), name); }

    Object<GL_PROGRAM> program_;
};

/// Compiles each variant when it is first wanted.
class Programs {
public:
    const Program& use(const std::string& files, const std::string& defines = "");

private:
    std::map<std::pair<std::string, std::string>, Program> programs_;
};

/// A linear map as the shaders take it: its two columns.
inline glm::vec4 columnsOf(const Affine& map) {
    return {map.a, map.c, map.b, map.d};
}

} // namespace gasket
