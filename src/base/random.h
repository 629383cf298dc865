#pragma once
// Seeded random numbers that are the same on every platform. Saved scenes rely on these exact sequences,
// which the standard library's distributions do not promise.

#include <cstddef>
#include <cstdint>

namespace gasket {

/// A hash of two words (the SplitMix64 finaliser).
constexpr uint64_t splitMix(uint64_t seed, uint64_t index) {
    uint64_t z = seed + (index + 1) * 0x9E3779B97F4A7C15ULL;
    z = (z ^ (z >> 30U)) * 0xBF58476D1CE4E5B9ULL;
    z = (z ^ (z >> 27U)) * 0x94D049BB133111EBULL;
    return z ^ (z >> 31U);
}

/// Random bits as a number from 0 up to, but not including, 1.
constexpr double unitOf(uint64_t bits) {
    return static_cast<double>(static_cast<int64_t>(bits >> 11U)) * 0x1p-53;
}

class Random {
public:
    explicit Random(uint64_t seed) : seed_(splitMix(seed, 0)) {}

    double unit() { return unitOf(splitMix(seed_, rolls_++)); }
    double between(double low, double high) { return low + (high - low) * unit(); }
    size_t below(size_t count) { return static_cast<size_t>(unit() * static_cast<double>(count)); }

private:
    uint64_t seed_;
    uint64_t rolls_ = 0;
};

} // namespace gasket
