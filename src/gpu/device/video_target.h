#pragma once
// A render target in NV12, the format that video encoders take.

#include "gpu/device/program.h"

#include <array>

namespace gasket {

/// A picture held as video encoders take it, in NV12, which is three eighths the size of RGBA. One fragment
/// draws a block of pixels into three textures: its upper lumas, its lower lumas and its chromas.
class VideoTarget {
public:
    static constexpr Size block{4, 2};
    /// Whether a picture of this size is made of whole blocks. Any other is padded.
    static bool fits(Size size) { return size.width % block.width == 0 && size.height % block.height == 0; }
    /// Takes that padding out of the bytes that `read` gave.
    static void crop(std::vector<uint8_t>& bytes, Size size);

    void resize(Size size);
    /// Binds a part of the picture for drawing. The part is in pixels, and is made of whole blocks. The top
    /// row comes first.
    void bind(const Box& part) const;
    /// Takes the size and the pixels of an opaque picture.
    void convert(const Target& picture, Programs& programs);

    Size size() const { return size_; }
    size_t bytes() const { return 3 * block.area() * blocksOf(size_).area() / 2; }
    /// Reads the frame into the bound pixel pack buffer.
    void read() const;

private:
    static Size blocksOf(Size size) {
        return {(size.width + block.width - 1) / block.width,
                (size.height + block.height - 1) / block.height};
    }

    Size size_;
    std::array<Texture, 3> textures_;
    Object<GL_FRAMEBUFFER> framebuffer_;
};

} // namespace gasket
