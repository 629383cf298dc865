#pragma once
// Draws a grid of cells.

#include "figures/picture/picture.h"
#include "gpu/device/program.h"

namespace gasket {

/// Adds the cells to the bound target's viewport, which shows the pixels of `window`.
void paintCells(const CellGrid& grid, const Box& window, bool plain, Programs& programs);

} // namespace gasket
