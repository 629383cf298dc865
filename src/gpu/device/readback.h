#pragma once

#include "gpu/device/gl.h"

namespace gasket {

/// Fetches a picture from the GPU without waiting for it: begin now, and collect after starting other work.
class Readback {
public:
    /// From the framebuffer that is bound for reading.
    void begin(Size size);
    /// RGBA, from the bottom row up.
    /// It uses the memory of `pixels`.
    std::vector<uint8_t> collect(std::vector<uint8_t> pixels = {}) const;

private:
    Buffer buffer_{"read-back"};
    size_t bytes_ = 0;
};

} // namespace gasket
