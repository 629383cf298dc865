#pragma once
// Measures loudness as ITU-R BS.1770 defines it, and evens it out.

#include "os/audio.h"

#include <array>

namespace gasket {

class LoudnessMeter {
public:
    /// Of one channel.
    void add(std::span<const int16_t> samples);
    /// The decibels that bring all that it has heard to the usual loudness; 0 if that was only noise.
    double gain() const;

private:
    std::array<std::array<double, 2>, 2> memory_{}; ///< of the two weighting filters
    double sum_ = 0;
    int count_ = 0;
    std::vector<double> powers_; ///< of each tenth of a second
};

/// Peaks that would clip are rounded off instead.
void amplify(Samples& samples, double decibels);

} // namespace gasket
