#include "gpu/live_view.h"

#include <algorithm>

namespace gasket {
namespace {

size_t shapesIn(const Layout& layout) {
    size_t shapes = 0;
    for (const Pane& pane : layout.panes)
        if (const auto* geometry = std::get_if<Geometry>(&pane.picture.body))
            shapes += geometry->drawing.size() + geometry->sprites.copies.size();
    return shapes;
}

} // namespace

LiveView::Load LiveView::loadOf(const Renderer& renderer) {
    const bool hasFlame = std::ranges::any_of(renderer.layout().panes, [](const Pane& pane) {
        return std::holds_alternative<FlameGame>(pane.picture.body);
    });
    return {.walkers = renderer.walkers(), .hasFlame = hasFlame};
}

void LiveView::plot(bool isMoving, double period) {
    while (const std::optional<GpuTimer::Reading> reading = timer_.take())
        // Results are not looked for once a picture is finished, so their latency may be that of a rest.
        if (reading->seconds || !wasFinished_)
            pace_.follow(*reading, period);
    const double batch = pace_.batch(isMoving, renderer_.leastPoints(), period);
    timer_.time([&] {
        const auto plotted = static_cast<double>(renderer_.advance(static_cast<int64_t>(batch)));
        return 2 * plotted > batch ? plotted : 0; // the last few points of a picture are mostly overhead
    });
    wasFinished_ = renderer_.progress() >= 1;
}

void LiveView::update(const Shot& shot, Size size, double framesPerSecond, double lastSeconds) {
    const bool changed = size != size_ || shot != shot_;
    if (wasChanged_)
        detailBias_.follow(shapesIn(renderer_.layout()), lastSeconds, framesPerSecond);
    wasChanged_ = changed;
    if (changed || owesBetter_) {
        // The first picture has nothing to keep up with.
        const bool isInteractive = changed && size_.has_value();
        shot_ = shot;
        size_ = size;
        owesBetter_ = false; // a shot that cannot be drawn is not tried again
        renderer_.start(shot, {.size = size,
                               .purpose = {.interactive = isInteractive,
                                           .detailBias = isInteractive ? detailBias_.value() : 0}});
        owesBetter_ = hasDraft(renderer_.layout());
        if (const Load load = loadOf(renderer_); load != load_) {
            constexpr double guessedRateEach = 1e6; // of a walker, until it is measured
            load_ = load;
            pace_.restart(std::min(renderer_.leastRate(), guessedRateEach * load.walkers));
        }
    }
    if (renderer_.progress() < 1)
        plot(changed, 1 / framesPerSecond);
}

} // namespace gasket
