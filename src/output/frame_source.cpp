#include "output/frame_source.h"

#include "gpu/device/device.h"

namespace gasket {

bool FrameSource::add(const Shot& shot, FilmFrame frame, bool isStill, const Progress& progress) {
    if (!progress(0))
        return false;
    // A slide at rest is drawn once. It is handed over a second or so at a time, so that a stop is heard.
    constexpr long mostRepeats = 30;
    if (mayRepeat_ && !isStill && shot == shot_) {
        if (waiting_ && waiting_->repeats < mostRepeats) {
            ++waiting_->repeats;
        } else {
            flush();
            waiting_ = std::move(frame);
        }
        return true;
    }

    // A lossy encoder loses far more than a little noise. But a frame at rest must match its slide's still.
    const bool isLossy = givesNv12_ && format_.quality <= Quality::Normal;
    // On a GPU, larger stamps save too little time to be worth their noise.
    const bool allowsNoise = isLossy && shot.moving > 0 && device().tuning.isFillBound;
    const Request request{.size = format_.size,
                          .samples = isStill ? stillSamples : filmSamples,
                          .purpose = {.finalQuality = isStill, .allowsNoise = allowsNoise}};
    if (!renderer_.complete(shot, request, progress))
        return false;
    if (givesNv12_)
        renderer_.showAsVideo(video_);
    else
        renderer_.toneMap();
    flush();
    if (givesNv12_)
        readback_.begin(video_);
    else
        readback_.begin(format_.size);

    if (shot.slide != shot_.slide)
        notes_ = Notes(shot.slide);
    notes_.takeFrom(renderer_);
    waiting_ = std::move(frame);
    shot_ = shot;
    mayRepeat_ = !isStill;
    return true;
}

void FrameSource::flush() {
    if (!waiting_)
        return;
    const long count = waiting_->repeats;
    waiting_->pixels = readback_.collect(std::move(spare_));
    spare_ = sink_(std::move(*waiting_));
    waiting_.reset();
    delivered += count;
}

} // namespace gasket
