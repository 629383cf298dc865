#pragma once

#include "constructions/lsystem/grammar.h"
#include "math/affine.h"

#include <functional>
#include <map>

namespace gasket {

// The turtle's plane is the complex numbers: multiplying turns and scales.
inline ExactPoint operator+(const ExactPoint& p, const ExactPoint& q) {
    return {p.x + q.x, p.y + q.y};
}
inline ExactPoint operator*(const ExactPoint& p, const ExactPoint& q) {
    return {p.x * q.x - p.y * q.y, p.x * q.y + p.y * q.x};
}
inline ExactPoint operator*(const ExactPoint& p, const Real& k) {
    return {p.x * k, p.y * k};
}
inline ExactPoint reciprocal(const ExactPoint& p) {
    return ExactPoint{p.x, -p.y} * (1 / (p.x * p.x + p.y * p.y));
}
/// To a double's precision, at any magnitude.
inline Real lengthOf(const ExactPoint& p) {
    return mpfr::hypot(withBits(p.x, 64), withBits(p.y, 64));
}

struct ColourChange {
    bool sets = false;
    uint8_t amount = 0; ///< the index that it sets, or what it adds; indices wrap round

    uint8_t applied(uint8_t index) const { return sets ? amount : static_cast<uint8_t>(index + amount); }
    ColourChange then(ColourChange next) const { return {sets || next.sets, next.applied(amount)}; }
};

/// Where some commands leave the turtle, relative to where they found it. It has two headings, which turn
/// separately, so everything about direction comes in pairs.
struct Pose {
    std::array<ExactPoint, 2> travel; ///< in steps, along each heading as it was at the start
    std::array<int64_t, 2> turn{};    ///< in whole notches, so that no error builds up
    Real step = 1;
    bool swapped = false;
    ColourChange colour;
};

/// The net effect of each symbol at one order, for a turtle that is not swapped and for one that is.
using Effects = std::vector<Pose>;

inline size_t effectIndex(int symbol, bool swapped) {
    return 2 * static_cast<size_t>(symbol) + (swapped ? 1 : 0);
}

class Turtle {
public:
    Turtle(Grammar grammar, const Number& angle, Bits bits);

    const Grammar& grammar() const { return grammar_; }
    Bits bits() const { return bits_; }

    /// At order 0, where each symbol is just its command.
    Effects firstEffects() const;
    /// One order on: each symbol does what its replacement did.
    Effects rewritten(const Effects& effects);
    /// Walks a word, telling `visit` the effect index of each symbol and the pose in which it is met.
    Pose follow(const Word& word, bool swapped, const Effects& effects,
                const std::function<void(size_t, const Pose&)>& visit = nullptr);
    /// One step along a heading of the pose.
    ExactPoint stride(const Pose& pose, int heading);

private:
    Pose effectOf(const Symbol& symbol, bool swapped) const;
    int64_t notchesIn(const Real& turns) const;
    void advance(Pose& pose, const Pose& effect);

    Grammar grammar_;
    Bits bits_;
    Fraction angle_; ///< as a share of a full turn
    std::array<int64_t, 2> notches_{};
    std::array<std::map<int64_t, ExactPoint>, 2> directions_;
};

} // namespace gasket
