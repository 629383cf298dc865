#pragma once

#include "figures/editing/controls.h"

namespace gasket {

/// The corners or the maps. `weighted` is for a construction that chooses among them by chance.
void editSystem(Controls& controls, bool weighted);

} // namespace gasket
