#pragma once

#include "figures/figure.h"

namespace gasket {

/// Whether two scenes give the same picture. It takes a renderer to say.
using Likeness = std::function<bool(const Scene&, const Scene&)>;

/// Two cameras on one point that see the same picture.
struct Period {
    Camera from, to;
};

/// The scene with whatever would stop it repeating taken out: a fixed depth, and corner markers.
Scene loopable(Scene scene);

/// Looks for a point near the centre about which the figure repeats. Throws InputError if there is none.
/// A film of few frames is given a short period where there is one, so that it does not rush.
Period findPeriod(const Scene& scene, long frames, const Likeness& alike);

} // namespace gasket
