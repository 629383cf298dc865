#pragma once
// Plays a flame on the processor, to frame it and judge it. The shaders cannot, since devices round
// differently, and a seed must give the same flame on all. It knows only the variations that surprises use.

#include "constructions/flame/flame.h"
#include "finding/silhouette.h"

namespace gasket {

struct Rehearsal {
    Box bulk; ///< the square that holds most of the points
    Silhouette seen;
    /// How far the light is from even, from 0 for fog to 1 for a few bright specks.
    double contrast = 0;
};

/// None if the flame has a variation that is not known here.
std::optional<Rehearsal> rehearse(const Scene& scene);

} // namespace gasket
