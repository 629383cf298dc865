#pragma once
// Takes frames from the screen for a live recording, without waiting for them.
#include "gpu/device/readback.h"
#include "gpu/device/screen.h"
#include "gpu/painting/overlay_painter.h"

namespace gasket {

class Grabber {
public:
    /// The frames have this size, and are NV12 or else RGBA.
    Grabber(Size size, bool asNv12) : size_(size), asNv12_(asNv12) {}

    /// Copies a part of the framebuffer that is being drawn into to `place` in a black frame, under an
    /// overlay.
    void begin(const Box& part, const Box& place, const Overlay& overlay) {
        const Screen screen = grabScreen(part, picture_, size_, place);
        painter_.draw(overlay, size_.box());
        if (asNv12_) {
            video_.convert(picture_, programs_);
            readback_.begin(video_);
        } else {
            readback_.begin(size_);
        }
        screen.bind();
    }
    std::vector<uint8_t> collect() const { return readback_.collect(); }

private:
    Size size_;
    bool asNv12_;
    Programs programs_;
    SpritePainter sprites_{programs_};
    OverlayPainter painter_{programs_, sprites_};
    Target picture_{"a recorded frame", GL_RGBA8};
    VideoTarget video_;
    Readback readback_;
};

} // namespace gasket
