#include "gpu/device/video_target.h"

#include <bit>

namespace gasket {

constexpr GLenum upperLumas = GL_COLOR_ATTACHMENT0;
constexpr GLenum lowerLumas = GL_COLOR_ATTACHMENT1;
constexpr GLenum chromas = GL_COLOR_ATTACHMENT2;

void VideoTarget::resize(Size size) {
    if (size == size_)
        return;
    constexpr const char* label = "a frame of video";
    constexpr std::array attachments{upperLumas, lowerLumas, chromas};
    size_ = size;
    framebuffer_ = Object<GL_FRAMEBUFFER>(label);
    for (size_t i = 0; i < textures_.size(); ++i) {
        textures_[i] = makeTexture(label, GL_RGBA8, blocksOf(size_), GL_NEAREST);
        glFramebufferTexture2D(GL_FRAMEBUFFER, attachments[i], GL_TEXTURE_2D, textures_[i].id(), 0);
    }
    glDrawBuffers(attachments.size(), attachments.data());
    requireCompleteFramebuffer(label, size);
}

void VideoTarget::bind(const Box& part) const {
    const glm::ivec2 corner = Point(part.low.x, size_.height - part.high.y) / block.box().high;
    Destination{framebuffer_.id(), corner}.bind(blocksOf({int(part.size().x), int(part.size().y)}));
}

void VideoTarget::convert(const Target& picture, Programs& programs) {
    resize(picture.size());
    const Point padded = blocksOf(size_).box().high * block.box().high;
    const Program& program = programs.usePass("video_picture.frag");
    program.set("shownSize", padded);
    bind(size_.box());
    programs.drawPass(picture.texture());
}

void VideoTarget::crop(std::vector<uint8_t>& bytes, Size size) {
    if (fits(size))
        return;
    const int stride = blocksOf(size).width * block.width;
    const int chromaRows = blocksOf(size).height;
    std::vector<uint8_t> kept;
    const auto keepRows = [&](int first, int count, int width) {
        for (ptrdiff_t row = first; row < first + count; ++row)
            kept.insert(kept.end(), bytes.begin() + row * stride, bytes.begin() + row * stride + width);
    };
    keepRows(0, size.height, size.width);
    keepRows(2 * chromaRows, chromaRows, size.width + size.width % 2);
    bytes = std::move(kept);
}

void VideoTarget::read() const {
    const auto readPart = [&](GLenum attachment, size_t firstByte, int rowsApart) {
        glReadBuffer(attachment);
        glPixelStorei(GL_PACK_ROW_LENGTH, rowsApart * blocksOf(size_).width);
        glReadPixels(0, 0, blocksOf(size_).width, blocksOf(size_).height, GL_RGBA, GL_UNSIGNED_BYTE,
                     std::bit_cast<void*>(firstByte));
    };
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id());
    readPart(upperLumas, 0, 2);
    readPart(lowerLumas, size_t{block.width} * blocksOf(size_).width, 2);
    readPart(chromas, block.area() * blocksOf(size_).area(), 1);
    glPixelStorei(GL_PACK_ROW_LENGTH, 0);
}

} // namespace gasket
