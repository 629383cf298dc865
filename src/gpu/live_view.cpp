#include "gpu/live_view.h"

#include <algorithm>

namespace gasket {
namespace {

/// The time given to plotting, in frames of the display. At rest, a slower frame is not seen.
constexpr double movingShare = 0.5, restingShare = 1.5;
/// However dim it leaves a moving picture, no batch takes longer.
constexpr double longestSeconds = 0.05;
/// No detail is given up for more frames a second than this.
constexpr double smoothRate = 60;
/// With more batches than this in its queue, the GPU is behind.
constexpr size_t mostWaiting = 3;
/// Factors on the rate. It falls faster than it rises, since too large a batch is seen as a stutter.
constexpr double growth = 1.25, retreat = 0.7;

size_t shapesIn(const Layout& layout) {
    size_t shapes = 0;
    for (const Pane& pane : layout.panes)
        if (const auto* geometry = std::get_if<Geometry>(&pane.picture.body))
            shapes += geometry->drawing.size();
    return shapes;
}

bool isDraft(const Layout& layout) {
    return std::ranges::any_of(layout.panes, [](const Pane& pane) { return pane.picture.isDraft; });
}

} // namespace

void LiveView::adjustRate(const GpuTimer::Reading& reading, double seconds) {
    if (!isOpenGlEs()) {
        constexpr double trust = 0.3; // in one reading, which varies by about a third
        const double rate = reading.amount / std::max({reading.seconds, reading.callSeconds, 1e-5});
        pointsPerSecond_ = std::min(glm::mix(pointsPerSecond_, rate, trust), 2 * pointsPerSecond_);
        return;
    }
    // A browser tells no times, so the batch grows for as long as it is back within a few frames.
    constexpr double twoFrames = 0.035;
    const bool wasPrompt = reading.latency < twoFrames + 4 * seconds;
    pointsPerSecond_ = std::max(renderer_.leastRate() / 2, (wasPrompt ? growth : retreat) * pointsPerSecond_);
}

void LiveView::plot(double seconds) {
    while (const std::optional<GpuTimer::Reading> reading = timer_.take())
        if (reading->amount > 0)
            adjustRate(*reading, seconds);
    if (timer_.waiting() > mostWaiting)
        pointsPerSecond_ = std::max(1e5, retreat * pointsPerSecond_);
    const double batch = std::max({1e4, seconds * pointsPerSecond_,
                                   std::min(renderer_.leastPoints(), longestSeconds * pointsPerSecond_)});
    timer_.time([&] {
        const auto plotted = static_cast<double>(renderer_.advance(static_cast<int64_t>(batch)));
        return 2 * plotted > batch ? plotted : 0; // the last few points of a picture are mostly overhead
    });
}

void LiveView::update(const Shot& shot, Size size, double framesPerSecond, double lastSeconds) {
    const bool changed = size != size_ || shot != shot_;
    if (wasChanged_)
        haste_.follow(shapesIn(renderer_.layout()), lastSeconds * std::min(framesPerSecond, smoothRate));
    wasChanged_ = changed;
    if (changed || owesBetter_) {
        const bool isFleeting = changed && size_.has_value(); // the first picture has nothing to keep up with
        shot_ = shot;
        size_ = size;
        owesBetter_ = false; // a shot that cannot be drawn is not tried again
        renderer_.start(shot,
                        {.size = size, .fleeting = isFleeting, .haste = isFleeting ? haste_.value() : 0});
        owesBetter_ = isDraft(renderer_.layout());
        if (walkers_ != renderer_.walkers()) {
            constexpr double guessedRateEach = 1e6; // until it is measured again
            walkers_ = renderer_.walkers();
            pointsPerSecond_ = std::min(renderer_.leastRate(), guessedRateEach * walkers_);
        }
    }
    if (renderer_.progress() < 1)
        plot((changed ? movingShare : restingShare) / framesPerSecond);
}

} // namespace gasket
