#pragma once
// Sizes each frame's batch of points from the measured speed of the GPU.

#include "gpu/device/timer.h"

#include <limits>

namespace gasket {

/// How many points a frame can take, judged from batches whose results come some frames late.
class Pace {
public:
    /// Starts again, for work of another kind. The guess is of points a second, and errs low.
    void restart(double guess);
    /// `period` is the display's, in seconds.
    void follow(const GpuTimer::Reading& reading, double period);
    /// A moving picture with fewer points than `least` would be dim.
    double batch(bool isMoving, double least, double period) const;

    double pointsPerSecond() const { return rate_; }

private:
    static constexpr double unknown = std::numeric_limits<double>::infinity();

    void followTime(double amount, double seconds);
    void followLatency(const GpuTimer::Reading& reading, double period);

    double rate_ = 0, guess_ = 0;
    bool isTimed_ = false;

    // Where the driver tells no times:
    std::deque<double> latencies_; ///< the latest
    double ceiling_ = unknown;     ///< of the rate, from the last batch that was too large
    double lastDelay_ = 0;
    int lateResults_ = 0; ///< in a row
};

} // namespace gasket
