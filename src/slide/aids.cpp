#include "slide/aids.h"

#include "constructions/chaos/chaos.h"
#include "figures/picture/inks.h"
#include "scene/keys.h"
#include "slide/slide_keys.h"

namespace gasket {

void drawAids(const Stage& stage) {
    if (stage.scene.show == Aids())
        return;
    const auto drawIfShown = [&](const Parameter& key, void (*draw)(const Stage&)) {
        if (isShown(key, stage.scene))
            draw(stage);
    };
    // Each aid lies over those before it.
    drawIfShown(stage.scene.show.picture > 0 ? keys::showPicture : keys::showCollage, drawPicture);
    drawIfShown(keys::showCollage, drawCollage);
    drawIfShown(keys::showGrid, drawGrid);
    drawIfShown(keys::showTarget, drawTarget);
    drawIfShown(keys::showBoxes, drawBoxes);
    drawIfShown(keys::showFrames, drawFrames);
    drawIfShown(keys::showAddresses, drawAddresses);
    drawIfShown(stage.scene.show.rolls ? keys::showRolls : keys::showFigure, drawWalker);
    drawIfShown(keys::showNumbers, drawNumbers);
    drawIfShown(keys::showPlot, drawPlot);
    drawIfShown(keys::showMaps, drawMapTable);
}

Scene underlayOf(const Scene& scene, Purpose purpose) {
    if (!scene.show.figure || !isShown(keys::showFigure, scene))
        return scene;
    constexpr float faintness = 0.3F;
    constexpr int64_t pointsAsShapes = 50'000; // enough to show the holes, in a file of a megabyte or so
    Scene whole = scene;
    whole.show = {};
    whole.of<Chaos>() = {};
    if (purpose.asShapes)
        whole.of<Chaos>().points = pointsAsShapes;
    whole.look.colouring = Colouring::Ink;
    whole.look.ink = glm::mix(backgroundOf(scene.look), textColourOf(scene.look), faintness);
    whole.look.pointSize.reset();
    whole.look.markers = false;
    return whole;
}

} // namespace gasket
