#pragma once

#include "gpu/device/gl.h"

#include <array>

namespace gasket {

/// A picture held as video encoders take it, in NV12, which is three eighths the size of RGBA. One fragment
/// draws a block of pixels into three textures: its upper lumas, its lower lumas and its chromas.
class VideoTarget {
public:
    static constexpr Size block{4, 2};
    /// Whether a picture of this size is made of whole blocks.
    static bool fits(Size size) { return size.width % block.width == 0 && size.height % block.height == 0; }

    void resize(Size size);
    /// For drawing these whole blocks of the picture, in pixels. The top row comes first.
    void bind(const Box& part) const;

    size_t bytes() const { return 3 * size_.area() / 2; }
    /// Into the bound pixel pack buffer.
    void read() const;

private:
    Size blocks() const { return {size_.width / block.width, size_.height / block.height}; }

    Size size_;
    std::array<Texture, 3> textures_;
    Object<GL_FRAMEBUFFER> framebuffer_;
};

} // namespace gasket
