#pragma once

#include "figures/ifs/piece.h"

namespace gasket {

/// For each state of a graph, the corners of the convex hull of what it holds. `inside` has a point of each.
template <class W>
std::vector<std::vector<typename W::Vector>> hullsOf(const GraphOf<AffineFamily<W>>& graph,
                                                     const std::vector<typename W::Vector>& inside);

} // namespace gasket
