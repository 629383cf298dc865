#pragma once
// Draws the haze that is left where overlapping pieces lie hundreds deep.

#include "gpu/flat/stamps.h"
#include "gpu/raster/batch.h"

namespace gasket {

/// Draws a measure whose pieces are too large for their stamp, and lie too deep to be plotted one by one.
/// They are stamped on a grid of cells, at the size that suits the stamp, and the grid is then enlarged to
/// pixels.
class HazePainter {
public:
    explicit HazePainter(Programs& programs) : programs_(programs) {}

    /// Replaces a density that holds `window`. With `points` for the whole picture, each pixel gets a count
    /// of them, as if they had been plotted. Otherwise a typical lit pixel gets a weight of 1.
    void draw(Stamps& stamps, const Measure& measure, const Box& window, std::optional<int64_t> points,
              const Target& density);

private:
    void stampCells(Stamps& stamps, const Measure& inCells, const Box& grid);

    Programs& programs_;
    Batch batch_{programs_};
    Target cells_{"a haze's cells", totalFormat()};
};

} // namespace gasket
