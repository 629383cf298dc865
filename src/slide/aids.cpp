#include "slide/aids.h"

#include "constructions/chaos/chaos.h"
#include "figures/picture/inks.h"
#include "slide/slide_keys.h"

namespace gasket {
namespace {

struct Aid {
    const Parameter& key;
    void (*draw)(const Stage& stage);
};

} // namespace

void drawAids(const Stage& stage) {
    if (stage.scene.show == Aids())
        return;
    const std::array<Aid, 6> lowestFirst{
        {{keys::showBoxes, drawBoxes},
         {keys::showFrames, drawFrames},
         {keys::showAddresses, drawAddresses},
         {stage.scene.show.rolls ? keys::showRolls : keys::showFigure, drawWalker},
         {keys::showNumbers, drawNumbers},
         {keys::showPlot, drawPlot}}};
    for (const Aid& aid : lowestFirst)
        if (isShown(aid.key, stage.scene))
            aid.draw(stage);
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
