#pragma once

#include "gpu/flat/walkers.h"

namespace gasket {

/// Walkers that are vertices, for OpenGL 3.3 and ES 3.0.
std::unique_ptr<Walkers> makeRasterWalkers(Programs& programs);

} // namespace gasket
