#pragma once
// Finds the rim of each set, as a field of distances.

#include "constructions/tiles/prototiles.h"

namespace gasket {

/// Each takes some milliseconds.
std::vector<Rim> rimsOf(const Prototiles& prototiles);

} // namespace gasket
