#pragma once
// The part of a panel that edits a system's corners or maps.

#include "figures/editing/controls.h"

namespace gasket {

/// The corners or the maps. `weighted` is for a construction that chooses among them by chance.
/// Returns the one that is selected.
size_t editSystem(Controls& controls, bool weighted);

void editWeight(Controls& controls, size_t map);
/// The box for one coordinate of a corner.
Controls::Field cornerField(const System& system, size_t corner, int axis);
/// Turns each corner into a map.
void spellOutMaps(Scene& scene);

} // namespace gasket
