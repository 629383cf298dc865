#pragma once

#include "figures/curved/limit_graph.h"

namespace gasket {

/// How far a search for beads may go.
struct BeadBudget {
    size_t beads = 0;   ///< in one necklace
    int64_t images = 0; ///< of one bead under another's map; each takes some 10 ns
};

struct Threading {
    std::vector<Necklace> necklaces; ///< of each state; one that borrows another's has a copy
    /// The budget ran out. So the beads may miss some of the figure, and poles may lie in them.
    bool isRough = false;
};

/// Beads that hold each state's figure, and keep clear of the poles of all that lead to it. There are none if
/// the figure fills the plane, and it takes very many if it nearly does.
Threading threadNecklaces(const LimitGraph& limit, const BeadBudget& budget);

} // namespace gasket
