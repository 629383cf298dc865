#pragma once

#include "figures/curved/limit_graph.h"

namespace gasket {

/// For each state, beads that hold its figure and keep clear of the poles of all that lead to it. A state
/// that borrows another's has a copy. Throws InputError if there are none, as when the figure fills the
/// plane.
std::vector<Necklace> threadNecklaces(const LimitGraph& limit);

} // namespace gasket
