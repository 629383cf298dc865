#pragma once
// Progressive rendering for the window, within each frame's time.

#include "gpu/detail_bias.h"
#include "gpu/pace.h"
#include "gpu/renderer.h"

namespace gasket {

/// The picture on the canvas. Each frame plots as many points as fit its time, and a still view goes on
/// refining until it is clean.
class LiveView {
public:
    /// Does one frame's work, which is none when the shot is the same as before and finished.
    /// `lastSeconds` is how long the frame before took.
    void update(const Shot& shot, Size size, double framesPerSecond = 60, double lastSeconds = 0);

    /// Draws straight into the window, since a copy would cost as much as the toning does.
    void show(const Destination& destination) { renderer_.show(destination); }

    bool isRefining() const { return renderer_.progress() < 1 || owesBetter_; }
    double pointsPerSecond() const { return pace_.pointsPerSecond(); }
    Renderer& renderer() { return renderer_; }

private:
    /// What makes one picture's points many times dearer than another's.
    struct Load {
        int walkers = 0;
        bool hasFlame = false;

        bool operator==(const Load&) const = default;
    };

    static Load loadOf(const Renderer& renderer);
    void plot(bool isMoving, double period);

    Renderer renderer_;
    Shot shot_;
    std::optional<Size> size_; ///< none before the first update
    DetailBias detailBias_;
    bool wasChanged_ = false;
    bool wasFinished_ = false; ///< by the last batch
    bool owesBetter_ = false;  ///< what it shows is a draft
    GpuTimer timer_;
    Pace pace_;
    Load load_;
};

} // namespace gasket
