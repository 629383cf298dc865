#pragma once

#include "constructions/lsystem/expansions.h"

// Measures an L-system at its low orders, to choose the order to draw and the scale that keeps it in place.

namespace gasket {

/// How an L-system behaves as its order rises: whether it settles to a limit, and how to hold it still.
struct Growth {
    /// Symbols whose net move keeps the same length in the world at every order. Empty if none grows.
    Word ruler;
    /// The ruler's direction in the world, relative to the heading.
    ExactComplex bearing{1, 0};
    bool rulerIsGiven = false;

    int probedOrder = 0; ///< the highest that was measured
    int firstOrder = 0;  ///< the lowest that draws anything
    int goodOrder = 0;   ///< the default: it looks good in a window, and is quick to draw
    int period = 0;      ///< orders this far apart tend to the same limit; 0 if there is none
    double shrink = 0.5; ///< the factor by which each order shortens the lines, when there is a limit

    /// Throws InputError if the system draws nothing.
    Growth(const Grammar& grammar, Expansions& probe);

    /// The world's image of the turtle's first step, for a heading of 0. Unless `pinned`, the figure is
    /// left to turn from order to order, as it does in other programs.
    ExactComplex firstStep(Expansions& expansions, const Expansion& whole, int order, bool pinned) const;

private:
    void chooseRuler(const Grammar& grammar, Expansions& probe);
    void chooseGoodOrder(const Grammar& grammar, Expansions& probe);
    void findLimit(const Grammar& grammar, Expansions& probe);
};

} // namespace gasket
