#pragma once

#include "figures/editing/controls.h"

namespace gasket {

/// For a construction that keeps something for each map.
struct PartChanges {
    /// The new one is the last, and may be a copy of another.
    void (*added)(Scene& scene, std::optional<size_t> like) = [](Scene&, std::optional<size_t>) {};
    void (*removing)(Scene& scene, size_t index) = [](Scene&, size_t) {};
};

/// The corners or the maps. `weighted` is for a construction that chooses among them by chance.
/// Returns the one that is selected.
size_t editSystem(Controls& controls, bool weighted, const PartChanges& changes = {});

/// Turns each corner into a map.
void spellOutMaps(Scene& scene);

} // namespace gasket
