#pragma once
// The level-of-detail bias that keeps a moving figure of many shapes at its frame rate.

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace gasket {

/// How much coarser a moving figure's shapes are drawn, on a device that cannot keep up with their number.
/// The bias is in doublings of their size. It changes smoothly, so that one depth fades into another as in a
/// zoom.
class DetailBias {
public:
    /// After a frame with so many shapes, which took so long on a display of this rate.
    void follow(size_t shapes, double seconds, double framesPerSecond) {
        const double frames = seconds * std::min(framesPerSecond, smoothRate);
        // One slow frame may be a stall, and says nothing of the figure.
        const double steadyFrames = std::min(frames, lastFrames_);
        lastFrames_ = frames;
        if (shapes > manyShapes && steadyFrames > slowFrames)
            value_ += gain * std::log2(steadyFrames / promptFrames);
        else if (shapes < fewShapes || frames < promptFrames)
            value_ -= recovery;
        value_ = std::clamp(value_, 0.0, most);
    }
    double value() const { return value_; }

private:
    /// No detail is given up for more frames a second than this.
    static constexpr double smoothRate = 60;
    /// A software renderer takes about a microsecond over a shape, so fewer than these are not what is slow.
    static constexpr size_t manyShapes = 6000, fewShapes = 2000;
    static constexpr double promptFrames = 1.1, slowFrames = 1.25;
    /// A doubling saves three shapes in four, so a half would undo the lateness at once; this is gentler.
    static constexpr double gain = 0.3;
    /// For each frame: about as fast as a dive gains depth.
    static constexpr double recovery = 0.02;
    static constexpr double most = 3;

    double value_ = 0, lastFrames_ = 0;
};

} // namespace gasket
