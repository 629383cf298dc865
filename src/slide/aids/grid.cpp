// The dots of the grid.

#include "figures/editing/grid.h"
#include "slide/aids.h"

namespace gasket {

void drawGrid(const Stage& stage) {
    // Any closer, and the dots would make a grey. From any further, they no longer fit in doubles.
    constexpr double closest = 0.2, farthest = 1e6; // in text units
    const Affine toPixels =
        approximate(stage.projector.view().toPixels() * gridOf(stage.scene.show, stage.projector.bits()));
    if (const double gap = meanScale(toPixels) / stage.unit; gap < closest || !(gap < farthest))
        return;
    const Box seen = boundOf(mapped(stage.size().box().corners(), toPixels.inverse()));
    const Point first = glm::ceil(seen.low);
    const glm::ivec2 counts = seen.high - first + 1.0;
    for (int row = 0; row < counts.y; ++row)
        for (int column = 0; column < counts.x; ++column)
            if (const Point dot = toPixels(first + Point(column, row)); stage.size().box().contains(dot))
                stage.overlay.disc(dot, std::max(1.2, 0.05 * stage.unit), {stage.textColour(), 0.45F});
}

} // namespace gasket
