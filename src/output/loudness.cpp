#include "output/loudness.h"

#include "base/mapped.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace gasket {
namespace {

constexpr double fullScale = 32'767;

struct Biquad {
    double b0, b1, b2, a1, a2;

    double operator()(double input, std::array<double, 2>& memory) const {
        const double inner = input - a1 * memory[0] - a2 * memory[1];
        const double output = b0 * inner + b1 * memory[0] + b2 * memory[1];
        memory = {inner, memory[0]};
        return output;
    }
};

// The standard's K-weighting, at 48 kHz.
constexpr Biquad headShelf{1.53512485958697, -2.69169618940638, 1.19839281085285, -1.69065929318241,
                           0.73248077421585};
constexpr Biquad highPass{1, -2, 1, -1.99004745483398, 0.99007225036621};

double lufsOf(double power) {
    return -0.691 + 10 * std::log10(power);
}

/// The loudness of the blocks that are above the gate, which is the gate's own if none is.
double gatedLoudness(std::vector<double> blocks, double gate) {
    std::erase_if(blocks, [&](double power) { return lufsOf(power) <= gate; });
    return blocks.empty() ? gate
                          : lufsOf(totalOf(blocks, std::identity()) / static_cast<double>(blocks.size()));
}

} // namespace

void LoudnessMeter::add(std::span<const int16_t> samples) {
    constexpr int tenth = soundRate / 10;
    constexpr double hum = 1e-9; // so that silence does not decay into subnormal numbers, which are slow
    for (const int16_t sample : samples) {
        const double weighted = highPass(headShelf(sample / fullScale + hum, memory_[0]), memory_[1]);
        sum_ += weighted * weighted;
        if (++count_ < tenth)
            continue;
        powers_.push_back(sum_ / tenth);
        sum_ = 0;
        count_ = 0;
    }
}

double LoudnessMeter::gain() const {
    constexpr double usualLoudness = -18; // LUFS, between broadcasting's and the web's
    constexpr double noise = -55;         // a quiet room, which is left as it is
    constexpr double absoluteGate = -70, relativeGate = -10;
    std::vector<double> blocks;
    for (size_t end = 4; end <= powers_.size(); ++end)
        blocks.push_back(totalOf(std::span(powers_).subspan(end - 4, 4), std::identity()) / 4);
    const double gate = std::max(absoluteGate, gatedLoudness(blocks, absoluteGate) + relativeGate);
    const double loudness = gatedLoudness(blocks, gate);
    return loudness < noise ? 0 : usualLoudness - loudness;
}

void amplify(Samples& samples, double decibels) {
    constexpr double knee = 0.6, ceiling = 0.9; // a lossy encoder overshoots by about a decibel
    const double factor = std::pow(10, decibels / 20) / fullScale;
    for (int16_t& sample : samples) {
        double level = std::abs(sample * factor);
        if (level > knee)
            level = knee + (ceiling - knee) * std::tanh((level - knee) / (ceiling - knee));
        sample = static_cast<int16_t>(std::copysign(level * fullScale, sample));
    }
}

} // namespace gasket
