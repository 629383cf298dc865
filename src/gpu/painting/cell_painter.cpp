#include "gpu/painting/cell_painter.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

namespace gasket {
namespace {

/// What each cell that is not empty holds, if they are all alike. One byte then does for a cell.
std::optional<glm::u8vec4> soleInkOf(const CellGrid& grid) {
    // Alike cells have no bit that only some of them have. This loop has no branch to slow it.
    uint32_t inAny = 0;
    uint32_t inAll = ~0U;
    for (const glm::u8vec4 cell : grid.cells) {
        const auto bits = std::bit_cast<uint32_t>(cell);
        inAny |= bits;
        inAll &= bits == 0 ? ~0U : bits;
    }
    return inAny == inAll ? std::optional(std::bit_cast<glm::u8vec4>(inAny)) : std::nullopt;
}

/// With a border of empty cells.
template <class TexelOf>
Texture paddedTextureOf(const CellGrid& grid, GLenum format, bool plain, const TexelOf& texelOf) {
    using Texel = std::remove_cvref_t<decltype(texelOf(glm::u8vec4()))>;
    const Size padded{grid.columns + 2, grid.rows + 2};
    std::vector<Texel> texels(padded.area(), Texel(0));
    for (size_t row = 0; row < static_cast<size_t>(grid.rows); ++row)
        std::ranges::transform(std::span(grid.cells).subspan(row * grid.columns, grid.columns),
                               &texels[(row + 1) * padded.width + 1], texelOf);
    Texture texture = makeTexture("cells", format, padded, plain ? GL_NEAREST : GL_LINEAR);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, padded.width, padded.height, format == GL_R8 ? GL_RED : GL_RGBA,
                    GL_UNSIGNED_BYTE, texels.data());
    return texture;
}

} // namespace

void paintCells(const CellGrid& grid, const Box& window, bool plain, Programs& programs) {
    const std::optional<glm::u8vec4> soleInk = soleInkOf(grid);
    const Texture texture =
        soleInk
            ? paddedTextureOf(grid, GL_R8, plain,
                              [](glm::u8vec4 cell) { return static_cast<uint8_t>(cell.a == 0 ? 0 : 255); })
            : paddedTextureOf(grid, GL_RGBA8, plain, std::identity());
    const Affine toCells =
        Affine{1, 0, 0, 1, 1, 1} * grid.toPixels.inverse() * Affine{1, 0, 0, 1, window.low.x, window.low.y};
    const double cellsPerPixel = std::max(std::hypot(toCells.a, toCells.b), std::hypot(toCells.c, toCells.d));
    const int taps = std::clamp(static_cast<int>(std::ceil(cellsPerPixel - 1e-6)), 1, plain ? 3 : 2);
    const Program& program = programs.usePass(
        "cells.frag", fmt::format("TAPS={}{}{}", taps, plain ? " PLAIN" : "", soleInk ? " ONE_INK" : ""));
    program.set("linear", columnsOf(toCells));
    program.set("offset", Point(toCells.e, toCells.f));
    program.set("ink", grid.weight * glm::vec4(soleInk.value_or(glm::u8vec4(255))) / 255.0F);
    programs.drawPass(texture, Blend::Add);
}

} // namespace gasket
