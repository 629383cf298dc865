#pragma once
// Clears, fills and copies a window's framebuffer, so that the interface needs no OpenGL of its own.

#include "gpu/device/gl.h"
#include "scene/colour.h"

namespace gasket {

/// The framebuffer that a window shows.
struct Screen {
    unsigned framebuffer = 0;

    void bind() const;
    void clear(Colour colour) const;
    /// Draws RGBA pixels, given from the bottom row up. It keeps no objects, so it suits any context.
    void show(Size size, std::span<const uint8_t> pixels) const;
};

/// Copies a part of the framebuffer that is being drawn into, to `place` in a black picture of this size,
/// which is left bound. Returns the screen that it came from.
Screen grabScreen(const Box& part, Target& picture, Size size, const Box& place);

} // namespace gasket
