#include "gpu/device/readback.h"

namespace gasket {

void Readback::bindWithRoomFor(size_t bytes) {
    glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer_.id());
    if (bytes != bytes_)
        glBufferData(GL_PIXEL_PACK_BUFFER, static_cast<GLsizeiptr>(bytes), nullptr, GL_STREAM_READ);
    bytes_ = bytes;
}

void Readback::begin(Size size) {
    videoSize_.reset();
    bindWithRoomFor(4 * size.area());
    glReadPixels(0, 0, size.width, size.height, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
}

void Readback::begin(const VideoTarget& video) {
    videoSize_ = video.size();
    bindWithRoomFor(video.bytes());
    video.read();
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
}

std::vector<uint8_t> Readback::collect(std::vector<uint8_t> pixels) const {
    pixels.resize(bytes_);
    glBindBuffer(GL_COPY_READ_BUFFER, buffer_.id());
    glGetBufferSubData(GL_COPY_READ_BUFFER, 0, static_cast<GLsizeiptr>(bytes_), pixels.data());
    if (videoSize_)
        VideoTarget::crop(pixels, *videoSize_);
    return pixels;
}

} // namespace gasket
