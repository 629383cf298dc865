#pragma once
// Asynchronous read-back of pictures, through a pixel buffer.

#include "gpu/device/video_target.h"

namespace gasket {

/// Fetches a picture from the GPU without waiting for it: begin now, and collect after starting other work.
class Readback {
public:
    /// Starts reading the bound framebuffer, as RGBA from the bottom row up.
    void begin(Size size);
    /// Starts reading a frame of video, as NV12.
    void begin(const VideoTarget& video);
    /// Waits for the picture, and returns it in the memory of `pixels`.
    std::vector<uint8_t> collect(std::vector<uint8_t> pixels = {}) const;

private:
    void bindWithRoomFor(size_t bytes);

    Buffer buffer_{"read-back"};
    size_t bytes_ = 0;
    std::optional<Size> videoSize_; ///< if the buffer holds a frame of video
};

} // namespace gasket
