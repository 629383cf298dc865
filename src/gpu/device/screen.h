#pragma once

#include "gpu/device/gl.h"
#include "gpu/device/readback.h"
#include "scene/colour.h"

namespace gasket {

/// The framebuffer that a window shows.
struct Screen {
    unsigned framebuffer = 0;

    void bind() const;
    void clear(Colour colour) const;
    /// RGBA, from the bottom row up. It keeps nothing, so it suits any context.
    void show(Size size, std::span<const uint8_t> pixels) const;
};

/// Takes frames from the screen without waiting for them.
class Grabber {
public:
    /// Copies a part of the framebuffer that is being drawn into, to `place` in a black picture of this size.
    void begin(const Box& part, Size size, const Box& place);
    std::vector<uint8_t> collect() const { return readback_.collect(); }

private:
    Target frame_{"a recorded frame", GL_RGBA8};
    Readback readback_;
};

} // namespace gasket
