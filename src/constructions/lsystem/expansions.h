#pragma once

#include "constructions/lsystem/turtle.h"

#include <deque>
#include <memory>

namespace gasket {

/// What a symbol draws at one order, told as smaller drawings put in place. The string is never built.
/// Lengths in doubles are multiples of `unit`, so that they stay in range at any order.
struct Expansion {
    struct Part {
        const Expansion* drawing;
        std::array<ExactComplex, 2> exactOffset, exactStride; ///< for each heading, in steps
        std::array<Complex, 2> offset, stride;                ///< the same, in this unit and from the part's
        ColourChange colour;
        int rank; ///< among the parts large enough to be given a colour of their own
    };

    std::vector<Part> parts; ///< none for a single line
    int heading = 0;         ///< that line's
    int ranks = 0;
    Real unit = 1;
    std::array<Complex, 2> centre; ///< of a disc that holds it all, along each heading
    double radius = 0;
    Real lines = 0, length = 0;
    ExactComplex travel; ///< along both headings together
};

/// Every symbol's expansion, order by order, worked out as far as is asked for.
class Expansions {
public:
    Expansions(const Grammar& grammar, const Number& angle, Bits bits);

    Bits bits() const { return turtle_.bits(); }
    /// The highest order, up to `wanted`, that fits in memory and in the range of numbers.
    int reach(int wanted);
    // These need an order that has been reached.
    Expansion of(const Word& word, int order) { return expand(word, false, orders_[order]); }
    const Expansion* ofSymbol(size_t effect, int order) const {
        return orders_[order].drawings[effect].get();
    }
    const Effects& effects(int order) const { return orders_[order].effects; }

private:
    struct Order {
        Effects effects;
        std::vector<std::shared_ptr<const Expansion>> drawings; ///< none for a symbol that draws nothing
    };

    Expansion expand(const Word& word, bool swapped, const Order& below);

    Turtle turtle_;
    std::deque<Order> orders_;
    size_t stored_ = 0;
    bool exhausted_ = false;
};

} // namespace gasket
