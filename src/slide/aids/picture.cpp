// The picture behind the figure, and the collage of its copies.

#include "figures/collage/collage.h"
#include "figures/collage/original.h"
#include "figures/ifs/system.h"
#include "image/subject.h"
#include "scene/world_box.h"
#include "slide/aids.h"
#include "slide/description.h"

namespace gasket {
namespace {

/// From the unit square to the picture's pixels, by way of a map of the world.
ExactAffine placeOfCopy(const Stage& stage, const ExactAffine& map) {
    return stage.projector.view().toPixels() * map *
           ontoWorldBox(worldBoxOf(stage.scene.picture), stage.projector.bits());
}

} // namespace

void drawPicture(const Stage& stage) {
    Sprites picture{bitmapOf(stage.scene.picture)};
    picture.add(placeOfCopy(stage, exact(Affine(), 64)), Colour(1),
                static_cast<float>(pictureOpacityOf(stage.scene)), stage.size().box());
    stage.underlay.add(std::move(picture));
}

void drawCollage(const Stage& stage) {
    constexpr float opacity = 0.4F; // the picture shows through two that overlap
    // Silhouettes, since the copies of a photograph would hide it and each other behind their grounds.
    Sprites copies{subjectOf(bitmapOf(stage.scene.picture))};
    for (const auto& [number, map] : ownMapsOf(stage.scene.system, stage.projector.bits()))
        copies.add(placeOfCopy(stage, map), stage.colourOf(number, stage.scene.system.targetCount()), opacity,
                   stage.size().box());
    stage.underlay.add(std::move(copies));
    stage.report(collageReportOf(stage.scene), Side::Left);
}

} // namespace gasket
