#pragma once

#include "constructions/lsystem/grammar.h"
#include "math/complex.h"

#include <functional>
#include <map>

// A turtle in arbitrary precision, which composes the net effects of symbols and never visits single steps.
// Its plane is the complex numbers, so a product turns and scales.

namespace gasket {

inline ExactComplex reciprocal(const ExactComplex& z) {
    return z.conjugate() * (1 / z.norm());
}

// `lengthOf` gives |z| to a double's precision. Unlike `modulus`, it holds at any magnitude.
inline Real lengthOf(const ExactComplex& z) {
    return mpfr::hypot(withBits(z.re, 64), withBits(z.im, 64));
}
inline double lengthOf(Complex z) {
    return std::hypot(z.re, z.im);
}

struct ColourChange {
    bool sets = false;
    uint8_t amount = 0; ///< the index that it sets, or what it adds; indices wrap round

    uint8_t applied(uint8_t index) const { return sets ? amount : static_cast<uint8_t>(index + amount); }
    ColourChange then(ColourChange next) const { return {sets || next.sets, next.applied(amount)}; }
};

/// Where some commands leave the turtle, relative to where they found it. It has two headings, which turn
/// separately, so everything about direction comes in pairs.
struct TurtlePose {
    std::array<ExactComplex, 2> travel; ///< in steps, along each heading as it was at the start
    std::array<int64_t, 2> turn{};      ///< in notches: whole fractions of a turn, so no error builds up
    Real step = 1;
    bool swapped = false;
    ColourChange colour;
};

/// The net effect of each symbol at one order, at index 2 * symbol, and at the next for a turtle whose left
/// and right are swapped. That index is called an effect index.
using Effects = std::vector<TurtlePose>;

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
    TurtlePose follow(const Word& word, bool swapped, const Effects& effects,
                      const std::function<void(size_t, const TurtlePose&)>& visit = nullptr);
    /// One step along a heading of the pose.
    ExactComplex stride(const TurtlePose& pose, int heading);

private:
    TurtlePose effectOf(const Symbol& symbol, bool swapped) const;
    int64_t notchesIn(const Real& turns) const;
    void advance(TurtlePose& pose, const TurtlePose& effect);

    Grammar grammar_;
    Bits bits_;
    Fraction angle_; ///< as a share of a full turn
    std::array<int64_t, 2> notches_{};
    std::array<std::map<int64_t, ExactComplex>, 2> directions_;
};

} // namespace gasket
