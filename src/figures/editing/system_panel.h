#pragma once
// The part of a panel that edits a system's corners or maps.

#include "figures/editing/controls.h"

namespace gasket {

/// The corners, the maps or the generator. `weighted` is for a construction that chooses among them by
/// chance. Returns the one that is selected.
size_t editSystem(Controls& controls, bool weighted);

size_t editSets(Controls& controls);
/// Turns the maps into the copies of one set.
void makeOneSet(Scene& scene);
using MapInScene = std::function<Map&(Scene&)>;
/// A flat map's coefficients, and its scale and turn about the image of `middle`.
void editMapNumbers(Controls& controls, const Map& map, const MapInScene& mapIn, Point middle);
size_t editGenerator(Controls& controls);
/// A button that starts a generator.
void offerGenerator(Controls& controls);
void editWeight(Controls& controls, size_t map);
/// The box for one coordinate of a corner.
Controls::Field cornerField(const System& system, size_t corner, int axis);
/// Turns each corner or segment into a map.
void spellOutMaps(Scene& scene);

} // namespace gasket
