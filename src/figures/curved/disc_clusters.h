#pragma once
// A binary tree over a disc cover, so that many small discs can be taken as one.

#include "figures/curved/mobius_family.h"

#include <span>

namespace gasket {

/// The whole comes first. Their weights are left to be filled in.
std::vector<DiscCluster> clustersOf(std::span<const BoundingDisc> discs);

} // namespace gasket
