#pragma once

#include "gpu/device/video_target.h"

namespace gasket {

/// Fetches a picture from the GPU without waiting for it: begin now, and collect after starting other work.
class Readback {
public:
    /// As RGBA from the bottom row up, from the framebuffer that is bound for reading.
    void begin(Size size);
    /// As NV12.
    void begin(const VideoTarget& video);
    /// It uses the memory of `pixels`.
    std::vector<uint8_t> collect(std::vector<uint8_t> pixels = {}) const;

private:
    void bindWithRoomFor(size_t bytes);

    Buffer buffer_{"read-back"};
    size_t bytes_ = 0;
    std::optional<Size> videoSize_; ///< if the buffer holds a frame of video
};

} // namespace gasket
