// The piece that the walker is to hit.

#include "slide/target.h"
#include "figures/ifs/address.h"
#include "slide/aids.h"

namespace gasket {

void drawTarget(const Stage& stage) {
    const std::optional<Shooting> shooting = shootingOf(stage.scene);
    stage.report(targetReportOf(stage.scene), Side::Right);
    if (!shooting)
        return;
    SelfSimilar& copies = *stage.figure.copies();
    const std::vector<Point> outline = stage.projector.silhouette(
        copies.hullOf(addressFrom(stage.scene.show.target, copies.mapCount()), stage.projector.bits()));
    const Colour colour = shooting->isIn ? colourOfBytes(60, 200, 110) : colourOfBytes(240, 170, 30);
    stage.overlay.add(Area{outline, {colour, 0.5F}});
    stage.overlay.outline(outline, 0.08 * stage.unit, {colour});
}

} // namespace gasket
