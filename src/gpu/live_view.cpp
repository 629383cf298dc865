#include "gpu/live_view.h"

#include "base/clock.h"

#include <algorithm>

namespace gasket {
namespace {

constexpr double movingSeconds = 0.010;
constexpr double restingSeconds = 0.030;
/// With fewer points than this to a lit pixel, a moving picture would look dimmer than a still one.
constexpr double leastSamples = 6;

} // namespace

int64_t LiveView::batchFor(double seconds) const {
    double least = 0;
    for (const Pane& pane : renderer_.layout().panes)
        if (pane.picture.measure)
            least += leastSamples * pane.picture.measure->litPixels;
    least = std::clamp(least, 1e4, std::clamp(1e4 * walkers_, 1e4, 2.5e6));
    return static_cast<int64_t>(std::max(least, seconds * pointsPerSecond_));
}

void LiveView::update(const Shot& shot, Size size) {
    const bool changed = picture_ == nullptr || size != size_ || shot != shot_;
    if (changed) {
        renderer_.start(shot_ = shot, {size_ = size});
        if (std::exchange(walkers_, renderer_.walkers()) != renderer_.walkers())
            pointsPerSecond_ = std::min(1e8, 1e6 * walkers_); // until it is measured again
    } else if (!isRefining()) {
        return;
    }
    if (isRefining()) {
        const int64_t batch = batchFor(changed ? movingSeconds : restingSeconds);
        glFinish();
        const double start = clockSeconds();
        const int64_t plotted = renderer_.advance(batch);
        glFinish();
        const double taken = clockSeconds() - start;
        if (2 * plotted > batch)
            pointsPerSecond_ = glm::mix(pointsPerSecond_, static_cast<double>(plotted) / taken, 0.3);
    }
    picture_ = &renderer_.toneMap();
}

} // namespace gasket
