#pragma once
// The throws that figures are made from.

#include "base/random.h"
#include "math/space.h"

#include <initializer_list>
#include <numbers>

namespace gasket {

constexpr double wholeTurn = 2 * std::numbers::pi;

/// A seed must give the same figure everywhere. Compilers differ in the order in which they work out operands
/// and arguments, so throw once in a statement, or within braces, whose order is fixed.
class Dice : public Random {
public:
    using Random::Random;

    bool chance(double share) { return unit() < share; }
    /// From `low` to `high`, both included.
    int whole(int low, int high) { return low + static_cast<int>(below(high - low + 1)); }
    double within(double reach) { return between(-reach, reach); }
    double sign() { return chance(0.5) ? 1 : -1; }
    /// Of either sign.
    double sized(double low, double high) {
        const double size = between(low, high);
        return sign() * size;
    }
    Point point(double reach) { return Point{within(reach), within(reach)}; }

    template <class T>
    T among(std::initializer_list<T> choices) {
        return choices.begin()[below(choices.size())];
    }

    /// All the candidates for a figure share these throws, such as the number of folds. Otherwise `bestOf`
    /// would always pick the same number.
    Dice forPlan() { return Dice(below(1U << 30U)); }

    /// Scales by a factor in the range, and turns by any angle up to `turn` either way.
    Affine similarity(double least, double most, double turn = wholeTurn / 2) {
        const double scale = between(least, most);
        return scaling(scale, Point(0)) * turnBy(within(turn));
    }
};

inline Affine shiftBy(Point offset) {
    return scaling(1, offset);
}

/// In the y axis.
constexpr Affine mirroring{-1, 0, 0, 1, 0, 0};

/// With so many decimals, which hides the last bits, in which platforms differ.
inline double tidy(double value, double unit = 1e4) {
    return std::round(value * unit) / unit + 0.0; // which turns -0 into 0
}

} // namespace gasket
