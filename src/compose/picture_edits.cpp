#include "compose/picture_edits.h"

#include "constructions/copies/duplication.h"
#include "figures/collage/original.h"
#include "image/decoding.h"
#include "scene/world_box.h"

namespace gasket {

void takeOriginal(Scene& scene, Attachment file, const Box& figure) {
    const Box room = scene.picture.exists() ? boxOf(scene.picture) : figure;
    // A square of the figure's size, since a thin figure would otherwise get a tiny picture.
    const double side = std::max({room.size().x, room.size().y, 1e-3});
    const Size size = bitmapOf(file)->size;
    const Box within = fittedInto(room, size);
    const bool fillsRoom = std::max(within.size().x, within.size().y) > side / 2;
    scene.picture = {
        .file = std::move(file),
        .box = worldBoxOf(fillsRoom ? within : fittedInto(Box::around(room.centre(), side / 2), size))};
    if (scene.mode == "duplication")
        scene.of<Duplication>().shape = Shape::Picture;
    if (!isCopyMachine(scene) && pictureOpacityOf(scene) == 0)
        scene.show.picture = usualPictureOpacity;
}

void removeOriginal(Scene& scene) {
    scene.picture = {};
    scene.show.picture = 0;
    scene.show.collage = false;
    if (scene.of<Duplication>().shape == Shape::Picture)
        scene.of<Duplication>().shape = Shape::Square;
}

} // namespace gasket
