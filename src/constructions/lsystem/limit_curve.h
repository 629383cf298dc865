#pragma once

#include "constructions/lsystem/growth.h"
#include "figures/ifs/piece.h"

#include <optional>

// Turns an L-system into an iterated function system with the same limit, for deep zooms, dives and loops.

namespace gasket {

/// The figure that an L-system tends to, as a graph of similarities.
///
/// At a finite order every place depends on the order, so a deep zoom would start again from the top at
/// each one. The limit does not, and its descent can be remembered like any other.
struct LimitCurve {
    Graph graph;
    /// What each state draws, as an effect index. Its maps take the ruler's move to be (1, 0).
    std::vector<size_t> effects;
};

/// How many orders it takes for every symbol's net turn and scale to come round again; 0 if they do not.
int turningPeriod(const Growth& growth, const Expansions& probe);

/// The limit of the orders that leave `phase` when divided by that period. `placement` takes the ruler's
/// move into the world. None if it cannot be found, as when lines along both headings are drawn.
std::optional<LimitCurve> limitCurve(const Grammar& grammar, const Number& angle, const Growth& growth,
                                     Expansions& probe, int phase,
                                     const std::function<ExactComplex(Bits)>& placement);

} // namespace gasket
