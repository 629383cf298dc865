#pragma once

#include "gpu/gl.h"
#include "scene/colour.h"

namespace gasket {

/// The framebuffer that a window shows.
struct Screen {
    unsigned framebuffer = 0;

    void bind() const;
    void clear(Colour colour) const;
    /// With its bottom left corner at `corner`.
    void show(const Target& picture, glm::ivec2 corner) const;
};

/// Copies a part of the framebuffer that is being drawn into, to `place` in a black picture, and reads that
/// back.
std::vector<uint8_t> grab(const Box& part, Size size, const Box& place);

} // namespace gasket
