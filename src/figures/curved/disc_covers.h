#pragma once
// Finds the bounding discs of a limit set.

#include "figures/curved/limit_graph.h"

namespace gasket {

/// How far a search for discs may go.
struct DiscBudget {
    size_t discs = 0;   ///< in one disc cover
    int64_t images = 0; ///< of one disc under another's map; each takes some 10 ns
};

struct FoundCovers {
    std::vector<DiscCover> discCovers; ///< of each state; one that borrows another's has a copy
    /// The budget ran out. So the discs may miss some of the figure, and poles may lie in them.
    bool isRough = false;
};

/// Discs that hold each state's figure, and keep clear of the poles of all that lead to it. There are none if
/// the figure fills the plane, and it takes very many if it nearly does.
FoundCovers findDiscCovers(const LimitGraph& limit, const DiscBudget& budget);

} // namespace gasket
