#pragma once
// Draws a film's frames for any encoder, on a desktop or in a browser.
#include "gpu/device/readback.h"
#include "gpu/renderer.h"
#include "output/encoder.h"
#include "output/notes.h"
#include "output/progress.h"

#include <atomic>

namespace gasket {

/// While one frame is drawn, the one before is on its way back from the GPU.
class FrameSource {
public:
    /// Takes a frame, and may give back the memory of an earlier one. Fresh pages cost more than a frame's
    /// copy.
    using Sink = std::function<std::vector<uint8_t>(FilmFrame)>;

    FrameSource(const FilmFormat& format, bool givesNv12, Renderer& renderer, Sink sink)
        : format_(format), givesNv12_(givesNv12), renderer_(renderer), sink_(std::move(sink)) {}

    /// False if it was stopped. A frame that `isStill` has as many points as a picture.
    bool add(const Shot& shot, FilmFrame frame, bool isStill, const Progress& progress);
    /// Hands over the frame that is on its way, if there is one.
    void flush();

    std::atomic<long> delivered = 0;

private:
    FilmFormat format_;
    bool givesNv12_;
    Renderer& renderer_;
    Sink sink_;
    VideoTarget video_;
    Readback readback_;
    std::optional<FilmFrame> waiting_;
    std::vector<uint8_t> spare_;
    Shot shot_;              ///< that was last drawn
    bool mayRepeat_ = false; ///< whether that picture may serve again
    Notes notes_;
};

} // namespace gasket
