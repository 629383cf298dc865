#include "gpu/device/video_target.h"

#include <bit>

namespace gasket {
namespace {

constexpr GLenum upperLumas = GL_COLOR_ATTACHMENT0;
constexpr GLenum lowerLumas = GL_COLOR_ATTACHMENT1;
constexpr GLenum chromas = GL_COLOR_ATTACHMENT2;

} // namespace

void VideoTarget::resize(Size size) {
    if (size == size_)
        return;
    constexpr const char* label = "a frame of video";
    constexpr std::array attachments{upperLumas, lowerLumas, chromas};
    size_ = size;
    framebuffer_ = Object<GL_FRAMEBUFFER>(label);
    for (size_t i = 0; i < textures_.size(); ++i) {
        textures_[i] = makeTexture(label, GL_RGBA8, blocks(), GL_NEAREST);
        glFramebufferTexture2D(GL_FRAMEBUFFER, attachments[i], GL_TEXTURE_2D, textures_[i].id(), 0);
    }
    glDrawBuffers(attachments.size(), attachments.data());
    requireCompleteFramebuffer(label, size);
}

void VideoTarget::bind(const Box& part) const {
    const Point side = block.box().high;
    const glm::ivec2 corner = Point(part.low.x, size_.height - part.high.y) / side;
    const glm::ivec2 count = part.size() / side;
    Destination{framebuffer_.id(), corner}.bind({count.x, count.y});
}

void VideoTarget::read() const {
    const auto readPart = [&](GLenum attachment, size_t firstByte, int rowsApart) {
        glReadBuffer(attachment);
        glPixelStorei(GL_PACK_ROW_LENGTH, rowsApart * blocks().width);
        glReadPixels(0, 0, blocks().width, blocks().height, GL_RGBA, GL_UNSIGNED_BYTE,
                     std::bit_cast<void*>(firstByte));
    };
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id());
    readPart(upperLumas, 0, 2);
    readPart(lowerLumas, size_.width, 2);
    readPart(chromas, size_.area(), 1);
    glPixelStorei(GL_PACK_ROW_LENGTH, 0);
}

} // namespace gasket
