#pragma once
// Draws a curved figure's clouds, with a vertex for each splat.

#include "figures/picture/splatted_measure.h"
#include "gpu/device/program.h"

namespace gasket {

class CloudPainter {
public:
    /// Adds the splats to the bound target, which holds `window`.
    void draw(const Clouds& clouds, const SplattedMeasure& measure, const Box& window, Programs& programs);

private:
    /// Uploads those that the GPU does not have yet.
    void load(const std::shared_ptr<const std::vector<CloudSplat>>& splats);

    std::shared_ptr<const std::vector<CloudSplat>> loaded_;
    size_t loadedCount_ = 0;
    Texture splats_;
    Instances pieces_{"pieces of a curved figure", &CloudPiece::centre, &CloudPiece::scale, &CloudPiece::bend,
                      &CloudPiece::inkAndFlip,     &CloudPiece::first,  &CloudPiece::count};
};

} // namespace gasket
