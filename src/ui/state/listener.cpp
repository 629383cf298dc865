#include "ui/state/listener.h"

#include "output/sound.h"

namespace gasket {

Samples Listener::hear(double now) {
    constexpr double meterDecibels = 60;  // down to a quiet room
    constexpr double fallPerSecond = 0.6; // slow enough for the eye to see a syllable
    constexpr double faintest = 0.17;     // 50 dB down, which even a far voice passes
    Samples samples = microphone_.take();
    count_ += std::ssize(samples);
    caught_ = count_ + static_cast<int64_t>(microphone_.late());
    if (hasBegun())
        clock_ = inStepWith(secondsOfSamples(caught_), clockAt(now));
    int peak = 1;
    for (const int16_t sample : samples)
        peak = std::max(peak, std::abs(sample));
    const double level = 1 + 20 * std::log10(peak / 32'768.0) / meterDecibels;
    level_ = std::max({0.0, level, level_ - fallPerSecond * (now - heardAt_)});
    if (level > faintest)
        loudAt_ = now;
    heardAt_ = now;
    return samples;
}

bool Listener::hearsNothing() const {
    constexpr double longestPause = 4; // seconds; a speaker who only draws breath is not warned
    return heardAt_ - loudAt_ > longestPause;
}

} // namespace gasket
