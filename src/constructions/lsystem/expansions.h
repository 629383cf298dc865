#pragma once

#include "constructions/lsystem/turtle.h"

#include <deque>
#include <memory>

// What each symbol of a context-free L-system draws at each order, as a tree of smaller drawings with
// bounding discs. It lets a view skip all that it cannot see.

namespace gasket {

/// What a symbol draws at one order, as a list of the drawings of the order below, each with its place. The
/// string is never built. Lengths in doubles are multiples of `unit`, so that they stay in range at any
/// order.
struct Expansion {
    struct Part {
        const Expansion* drawing;
        std::array<ExactComplex, 2> exactOffset, exactStride; ///< for each heading, in steps
        std::array<Complex, 2> offset, stride;                ///< as doubles, in units of the whole
        ColourChange colour;
        int rank; ///< among the parts large enough to be given a colour of their own
    };

    std::vector<Part> parts; ///< none for a single line
    int heading = 0;         ///< of a single line
    int ranks = 0;           ///< how many parts have a colour of their own
    Real unit = 1;
    std::array<Complex, 2> centre; ///< of the bounding disc, along each heading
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
    // The three functions below take only an order that `reach` has returned, or a lower one.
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
