// The copy machine: shrink and duplicate, with the scene's picture as the shape.

#include "base/error.h"
#include "constructions/copies/duplication.h"
#include "constructions/copies/polygon_figure.h"
#include "figures/collage/original.h"
#include "figures/editing/system_panel.h"
#include "image/decoding.h"
#include "scene/world_box.h"

namespace gasket {
namespace {

class CopyMachine : public PolygonFigure {
public:
    static auto inputsOf(const Scene& scene) { return std::tie(scene.system, scene.picture); }

    CopyMachine(const System& system, const Original& picture)
        : PolygonFigure(system, outlineOf(worldBoxOf(picture)), ShapeStyle::Filled), box_(boxOf(picture)) {
        polygon_.bitmap = bitmapOf(picture);
        polygon_.leafScale = 5; // large enough to see what is copied
    }

    Box bound(const Scene& /*scene*/) override {
        return {glm::min(box_.low, attractor_.bound.low), glm::max(box_.high, attractor_.bound.high)};
    }
    Box frame(const Scene& /*scene*/) override { return box_; }

private:
    static Outline outlineOf(const std::vector<Number>& box) {
        return [box](Bits bits) {
            return mapped(Box{{0, 0}, {1, 1}}.corners(),
                          [&](Point corner) { return ontoWorldBox(box, bits)(exact(corner, bits)); });
        };
    }

    Box box_;
};

bool copiesPicture(const Scene& scene) {
    return scene.of<Duplication>().shape == Shape::Picture && !scene.system.isInSpace() &&
           scene.system.curves == Curves();
}

} // namespace

bool isCopyMachine(const Scene& scene) {
    return scene.mode == "duplication" && copiesPicture(scene);
}

extern const Construction copyMachineConstruction{
    .title = "The copy machine",
    .explanation = "Shrink a picture and put a copy where each map says, then feed the result back in. "
                   "The picture is soon forgotten: only the maps decide the figure.",
    .keys = {&shapeKey},
    .needs = [](const Scene&) -> unsigned { return Need::Depth | Need::System; },
    .builder = builderOf<CopyMachine>(),
    .validate =
        [](const Scene& scene) {
            if (!scene.picture.exists())
                throw InputError("duplication.shape: there is no picture to copy; give the scene one first",
                                 "--picture FILE gives one");
        },
    .panel =
        [](Controls& controls) {
            controls.edit({&shapeKey, &keys::depth});
            offerTracing(controls);
            editSystem(controls, false);
        },
    .handles = systemHandles,
    .grow = growByDepth,
    .suits = copiesPicture};

} // namespace gasket
