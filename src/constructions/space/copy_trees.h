#pragma once
// Builds the trees through which the GPU casts its rays.

#include "figures/ifs/attractor.h"

namespace gasket {

/// For the figure itself. Its copies are words of several maps, so that a ray seldom changes coordinates.
CopyTree limitTreeOf(const AttractorOf<Space>& attractor);
/// For a shape in each piece. The graph is the attractor's, with room for the shape in its bounds.
CopyTree motifTreeOf(const AttractorOf<Space>& attractor, const GraphOf<SpaceAffine>& graph,
                     const Motif& motif);

} // namespace gasket
