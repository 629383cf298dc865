#include "gpu/device/program.h"

#include "base/embedded.h"
#include "base/error.h"
#include "base/text.h"
#include "gpu/device/context.h"

#include <algorithm>

namespace gasket {

std::span<const EmbeddedFile> shaderFiles();

namespace {

std::string textOf(std::string_view file, std::string_view generated) {
    if (file == "generated")
        return std::string(generated);
    const auto found = std::ranges::find(shaderFiles(), file, &EmbeddedFile::name);
    if (found == shaderFiles().end())
        fail("there is no shader {}", file);
    std::string text;
    for (const std::string_view line : linesOf(found->text))
        text += line.starts_with("#include") ? textOf(wordsOf(line, "\"")[1], generated)
                                             : std::string(line) + '\n';
    return text;
}

/// The files name no version, since most serve all three.
std::string sourceOf(std::string_view file, std::string_view defines, std::string_view generated) {
    std::string source = shaderVersion() + '\n';
    if (device().isEs)
        source += "precision highp float;\nprecision highp int;\nprecision highp sampler2D;\n";
    for (const std::string_view define : wordsOf(defines))
        source += fmt::format("#define {}\n", replaced(define, "=", " "));
    return source + "#line 1\n" + textOf(file, generated);
}

/// A server's GPU runs fragments on only a few of its cores, and compute shaders on all.
bool runsTexelPassesInCompute() {
    return backendInUse() == Backend::Compute && !device().tuning.isFillBound;
}

} // namespace

Program::Program(const std::string& files, const std::string& defines, std::string_view generated,
                 std::span<const char* const> captured)
    : program_(files.c_str()) {
    std::string log(8192, '\0');
    GLint good = 0;
    for (const std::string_view file : wordsOf(files)) {
        const std::string source = sourceOf(file, defines, generated);
        const char* text = source.c_str();
        const GLuint shader = glCreateShader(file.ends_with(".comp")   ? GL_COMPUTE_SHADER
                                             : file.ends_with(".vert") ? GL_VERTEX_SHADER
                                                                       : GL_FRAGMENT_SHADER);
        glShaderSource(shader, 1, &text, nullptr);
        glCompileShader(shader);
        glGetShaderiv(shader, GL_COMPILE_STATUS, &good);
        glGetShaderInfoLog(shader, static_cast<GLsizei>(log.size()), nullptr, log.data());
        glAttachShader(program_.id(), shader);
        glDeleteShader(shader); // it lives on until the program goes
        if (good == 0)
            fail("the driver rejects {} ({}):\n{}", file, defines, log.c_str());
    }
    if (!captured.empty())
        glTransformFeedbackVaryings(program_.id(), static_cast<GLsizei>(captured.size()), captured.data(),
                                    GL_INTERLEAVED_ATTRIBS);
    glLinkProgram(program_.id());
    glGetProgramiv(program_.id(), GL_LINK_STATUS, &good);
    glGetProgramInfoLog(program_.id(), static_cast<GLsizei>(log.size()), nullptr, log.data());
    if (good == 0)
        fail("the driver cannot link {} ({}):\n{}", files, defines, log.c_str());
}

const Program& Programs::use(const std::string& files, const std::string& defines) {
    const Program& program = programs_.try_emplace({files, defines}, files, defines).first->second;
    program.use();
    return program;
}

void Programs::drawPass(const Texture& source, Blend blend) const {
    bindTexture(0, source);
    setBlend(blend);
    glBindVertexArray(noVertices_.id());
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

const Program& Programs::useTexelPass(const std::string& name, const std::string& defines) {
    texelPass_ =
        runsTexelPassesInCompute() ? &use(name + ".comp", defines) : &usePass(name + ".frag", defines);
    return *texelPass_;
}

void Programs::runTexelPass(const Texture& source, const Target& target, const Box& part) const {
    const glm::ivec2 size = part.size();
    if (!runsTexelPassesInCompute()) {
        target.destination().shiftedBy(part.low).bind({size.x, size.y});
        return drawPass(source);
    }
    constexpr int groupSide = 8; // as in texel_pass.glsl
    const glm::uvec2 groups = (size + groupSide - 1) / groupSide;
    texelPass_->set("partLow", glm::ivec2(part.low));
    texelPass_->set("partHigh", glm::ivec2(part.high));
    bindTexture(0, source);
    glBindImageTexture(0, target.texture().id(), 0, GL_FALSE, 0, GL_WRITE_ONLY, target.format());
    glDispatchCompute(groups.x, groups.y, 1);
    glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT | GL_FRAMEBUFFER_BARRIER_BIT |
                    GL_SHADER_IMAGE_ACCESS_BARRIER_BIT | GL_TEXTURE_UPDATE_BARRIER_BIT);
}

void Programs::copy(const Texture& source, Blend blend, glm::ivec2 shift, double gain, int block) {
    const Program& program = usePass("copy.frag", fmt::format("BLOCK={}", block));
    program.set("shift", shift);
    program.set("gain", gain);
    drawPass(source, blend);
}

} // namespace gasket
