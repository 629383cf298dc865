#pragma once
// Chooses coordinates in which a limit set can be worked on.

#include "math/mobius.h"

#include <vector>

namespace gasket {

/// Coordinates in which a limit set is bounded and of modest size, even if it passes through the world's
/// infinity.
struct Chart {
    Mobius toWorld; ///< with short entries, which are exact at any precision
    Box bulk;       ///< in the world: where most of the figure is
};

/// Throws InputError if the maps have next to no limit set.
Chart chartFor(const std::vector<ExactMobius>& exactMaps);

} // namespace gasket
