#pragma once

#include "gpu/device/timer.h"
#include "gpu/renderer.h"

namespace gasket {

/// The picture on the canvas. Each frame plots as many points as fit its time, and a still view goes on
/// refining until it is clean.
class LiveView {
public:
    /// Does one frame's work, which is none when the shot is the same as before and finished.
    void update(const Shot& shot, Size size, double framesPerSecond = 60);

    /// Draws straight into the window, since a copy would cost as much as the toning does.
    void show(const Destination& destination) { renderer_.show(destination); }

    bool isRefining() const { return renderer_.progress() < 1 || showsDraft(); }
    double pointsPerSecond() const { return pointsPerSecond_; }
    Renderer& renderer() { return renderer_; }

private:
    void adjustRate(const GpuTimer::Reading& reading, double seconds);
    void plot(double seconds);
    bool showsDraft() const;

    Renderer renderer_;
    Shot shot_;
    Size size_;
    const Target* picture_ = nullptr;
    GpuTimer timer_;
    double pointsPerSecond_ = 0;
    int walkers_ = 0;
};

} // namespace gasket
