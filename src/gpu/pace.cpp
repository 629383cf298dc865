#include "gpu/pace.h"

#include <algorithm>

namespace gasket {

/// The time given to plotting, in frames of the display. At rest, a slower frame is not seen.
constexpr double movingShare = 0.5, restingShare = 1.5;
/// However dim it leaves a moving picture, no batch takes longer.
constexpr double longestSeconds = 0.05;
/// A batch with fewer points is all overhead.
constexpr double fewestPoints = 1e4;

void Pace::restart(double guess) {
    rate_ = guess;
    guess_ = guess;
    ceiling_ = unknown;
}

void Pace::follow(const GpuTimer::Reading& reading, double period) {
    isTimed_ = reading.seconds.has_value();
    if (reading.amount == 0)
        return;
    if (reading.seconds)
        followTime(reading.amount, std::max(*reading.seconds, reading.callSeconds));
    else
        followLatency(reading, period);
}

void Pace::followTime(double amount, double seconds) {
    constexpr double trust = 0.3;     // in one reading, which varies by about a third
    constexpr double briefest = 1e-5; // that a clock tells from nothing
    const double found = amount / std::max(seconds, briefest);
    // Too large a batch is seen as a stutter, so the rate never strays far above what was last found.
    rate_ = std::min({glm::mix(rate_, found, trust), 2 * rate_, 2 * found});
}

void Pace::followLatency(const GpuTimer::Reading& reading, double period) {
    // Results are looked for once a frame, so a batch that fits in a frame may be seen one frame later.
    constexpr double promptFrames = 1.5;
    // A batch that came back in time may be followed by one this much larger. Growth goes on until the first
    // late result is seen, so any faster and the queue would be many frames long by then.
    constexpr double growth = 1.2;
    // For each batch. A ceiling that is now too low is passed in seconds, and a right one is seldom tried.
    constexpr double creep = 1.001;
    // The rate is never put below this share of the guess, since a browser may stall for reasons of its own.
    constexpr double lowest = 0.5;

    // The quickest of these shows the browser's own latency, which changes with the display. It is more than
    // any queue lasts.
    constexpr size_t remembered = 200;

    latencies_.push_back(reading.latency);
    if (latencies_.size() > remembered)
        latencies_.pop_front();
    const double delay = reading.latency - std::ranges::min(latencies_);
    lateResults_ = delay > promptFrames * period ? lateResults_ + 1 : 0;
    const bool fallsBehind = lateResults_ == 2; // one alone may be a stall
    const bool queueGrows = lateResults_ > 2 && delay > lastDelay_ + period / 2;
    lastDelay_ = delay;
    if (fallsBehind)
        ceiling_ = reading.amount / period;
    if (fallsBehind || queueGrows)
        rate_ = std::min(rate_, reading.amount / delay);
    if (lateResults_ == 0) {
        ceiling_ *= creep;
        rate_ = std::min(ceiling_, std::max(rate_, growth * reading.amount / (movingShare * period)));
    }
    rate_ = std::max(rate_, lowest * guess_);
}

double Pace::batch(bool isMoving, double least, double period) const {
    // Without times, a queue is the only sign of too much work, so none may form on purpose.
    const double share = isMoving || !isTimed_ ? movingShare : restingShare;
    return std::max({fewestPoints, share * period * rate_, std::min(least, longestSeconds * rate_)});
}

} // namespace gasket
