#include "constructions/chaos/chaos.h"
#include "constructions/curved/curved.h"
#include "constructions/curved/packing.h"
#include "figures/curved/limit_splatter.h"

namespace gasket {
namespace {

class CurvedGame : public Figure {
public:
    static auto inputsOf(const Scene& scene) { return std::tie(scene.system); }

    explicit CurvedGame(const System& system) : system_(system), copies_(limitSetOf(system)) {}

    Box bound(const Scene& /*scene*/) override { return copies_.limit()->bound; }
    SelfSimilar* copies() override { return &copies_; }

    Picture draw(const Scene& scene, const View& view, Purpose purpose) override {
        const std::optional<int64_t> points = scene.of<Chaos>().points;
        Picture picture;
        if (purpose.asShapes && !purpose.mayBePixels && !points && packing() != nullptr) {
            const auto ink = [&](double) { return inkOf(scene.look); };
            packing()->draw(view, {.width = 1, .colourOf = ink}, picture.geometry());
        } else {
            picture = splatter_.draw(scene, view, purpose,
                                     {partColours(scene.look, copies_.mapCount()), points,
                                      pointWidth(scene, view, purpose, points.value_or(1)), gain()});
        }
        if (scene.of<Curvatures>().areShown && !scene.look.plain && packing() != nullptr)
            picture.labels =
                packing()->curvaturesIn(view, textColourOf(scene.look), textColourOf(scene.look));
        if (scene.look.markers && !scene.look.plain && !purpose.counting &&
            curvingOf(system_) == Curving::Bent)
            markBentCorners(scene, view, picture.marks);
        return picture;
    }

private:
    /// A triangle that is hardly bent is as bright as the straight one, which has no thin cusps to bring out.
    double gain() const {
        constexpr double whenStraight = 0.7; // measured against the straight game
        return curvingOf(system_) == Curving::Bent
                   ? glm::mix(whenStraight, 1.0, std::min(1.0, crookednessOf(system_)))
                   : 1;
    }

    /// The straight triangle's markers shrink away as it bends, since they would hide the cusps.
    void markBentCorners(const Scene& scene, const View& view, Drawing& marks) const {
        constexpr double goneAt = 0.3;
        markCorners(cornersOf(system_, view.camera.bits()), partColours(scene.look, 3), view,
                    1 - crookednessOf(system_) / goneAt, marks);
    }

    Packing* packing() {
        if (!packing_)
            packing_ = Packing::of(system_);
        return packing_->get();
    }

    System system_;
    SelfConformal copies_;
    LimitSplatter splatter_{copies_};
    std::optional<std::unique_ptr<Packing>> packing_; ///< looked for when first wanted
};

} // namespace

extern const Construction curvedGameConstruction = curvedVariant({
    .title = "Curved chaos game",
    .explanation = "The maps keep circles round, but shrink some places more than others. So each copy gets "
                   "points by its size, and not by a fixed chance, which would leave the cusps empty.",
    .keys = {&pointsKey},
    .needs = [](const Scene& scene) -> unsigned { return curvedNeeds(scene) | Need::Seed | Need::Points; },
    .builder = builderOf<CurvedGame>(),
    .warnings = curvedWarnings,
    .panel =
        [](Controls& controls) {
            editCurves(controls);
            controls.edit({&pointsKey});
        },
    .detail = &pointsDetail,
    .grow = growByPoints,
});

} // namespace gasket
