// The part of the Figure panel for the scene's picture and its collage.

#include "compose/keys.h"
#include "compose/picture_edits.h"
#include "constructions/copies/duplication.h"
#include "constructions/list.h"
#include "figures/collage/original.h"
#include "image/codecs.h"
#include "image/subject.h"
#include "slide/slide_keys.h"
#include "ui/panels/fields.h"
#include "ui/panels/panels.h"
#include "ui/session/commands.h"

namespace gasket {
namespace {

void editBox(Fields& fields) {
    const std::vector<Number> box = worldBoxOf(fields.scene().picture);
    const auto side = [&](size_t index) {
        const auto set = [=](Scene& scene, const Number& number) {
            scene.picture.box = box;
            scene.picture.box[index] = number;
        };
        return Controls::Field{box[index], set};
    };
    fields.boxes("Bottom left", "The x and y of that corner of the picture.", {side(0), side(1)});
    fields.boxes("Top right", "The x and y of that corner of the picture.", {side(2), side(3)});
}

void cutOutSubject(Scene& scene) {
    const Path name = scene.picture.file.name();
    scene.picture.file = {name.stem().string() + "-cut.png", encodePng(cutOut(bitmapOf(scene.picture)))};
}

void copyPictureOnce(Scene& scene) {
    scene.mode = "duplication";
    scene.of<Duplication>().shape = Shape::Picture;
    scene.depth = 1;
    scene.show.picture = 0;
    scene.show.collage = false;
}

} // namespace

void drawPicturePanel(Session& session) {
    Fields fields(session);
    const Scene& scene = fields.scene();
    if (isInSpace(scene))
        return;
    heading("Picture");
    if (button("Choose a picture\u2026",
               "A PNG or a JPEG, to trace or to copy. You can also drop one on the window, or paste it.",
               widthFor(scene.picture.exists() ? 2 : 1)))
        session.files.askForPicture();
    if (!scene.picture.exists())
        return;
    ImGui::SameLine();
    if (button("Remove the picture", "", widthFor(2)))
        fields.change(removeOriginal);
    fields.edit({&keys::showPicture, &keys::showCollage});
    if (whyIdle(keys::showCollage, scene).empty()) {
        drawCommandButton(session, {.id = "figure.improve", .width = gridCell(0, 2)});
        if (button("Copy machine", "Put the picture itself through the maps. + and \u2212 change the depth.",
                   gridCell(1, 2)))
            fields.change(copyPictureOnce);
        if (scene.mode != "duplication")
            offerTracing(fields);
    }
    if (!scene.picture.file)
        return;
    fields.buttons(
        {{"Cut out the subject", "Make its ground transparent, so that its copies do not hide one another",
          cutOutSubject}});
    editBox(fields);
}

} // namespace gasket
