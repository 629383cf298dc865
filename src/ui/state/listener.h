#pragma once
// An open microphone, with its clock and its level.

#include "os/audio.h"

#include <algorithm>

namespace gasket {

/// A clock that runs smoothly by the window's, but keeps to a sound's, which goes in steps.
inline double inStepWith(double sound, double own) {
    constexpr double slack = 0.02; // more than a device's step, and less than a film's frame
    return std::clamp(own, sound, sound + slack);
}

/// Each `now` is on the window's clock.
class Listener {
public:
    /// Throws if the microphone cannot be opened.
    Listener(const std::string& name, double now) : microphone_(name), heardAt_(now), loudAt_(now) {}

    /// What has come since the last call. Throws if the microphone has failed.
    Samples hear(double now);
    bool hasBegun() const { return count_ > 0; }
    /// The samples up to the last `hear`, with any that were still on their way.
    int64_t caught() const { return caught_; }
    /// The same in seconds, and smoothed.
    double clock() const { return clock_; }
    double clockAt(double now) const { return clock_ + now - heardAt_; }

    /// From 0 for silence to 1 at the most that the microphone can give.
    double level() const { return level_; }
    bool hearsNothing() const;
    std::vector<std::string> names() const { return microphone_.names(); }

private:
    Microphone microphone_;
    int64_t count_ = 0, caught_ = 0;
    double clock_ = 0, level_ = 0;
    double heardAt_, loudAt_;
};

} // namespace gasket
