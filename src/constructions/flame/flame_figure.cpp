#include "base/error.h"
#include "constructions/chaos/chaos.h"
#include "constructions/flame/flame_cover.h"

namespace gasket {
namespace {

/// Two limits on log2 of a point's distance from the origin, in pixels. Floats place it to a quarter of a
/// pixel at the first, and not at all at the second.
constexpr double log2NearFloatLimit = 22, log2PastFloatLimit = 30;

class FlameFigure : public Figure {
public:
    static auto inputsOf(const Scene& scene) { return std::tie(scene.system, scene.of<Flame>().final); }

    FlameFigure(const System& system, const std::vector<FlameMap>& final) : system_(system) {
        flame_.maps = flameMapsOf(system);
        flame_.chances = chancesAfter(system, flame_.maps);
        if (!final.empty())
            flame_.final = final[0];
    }

    Box bound(const Scene& scene) override {
        const auto& own = scene.of<Flame>();
        if (own.centre && own.span)
            return framed(pointOf(*own.centre), *own.span);
        const Box guess = guessedBound();
        const Point centre = own.centre ? pointOf(*own.centre) : guess.centre();
        return own.span ? framed(centre, *own.span)
                        : Box{centre - guess.size() / 2.0, centre + guess.size() / 2.0};
    }

    SelfSimilar* copies() override {
        return deepFlame(true) == nullptr ? nullptr : deepFlame(true)->copies.get();
    }

    Picture draw(const Scene& scene, const View& view, Purpose /*purpose*/) override {
        Picture picture{.countsPoints = true};
        FlameGame flame = flame_;
        flame.points = scene.of<Chaos>().points;
        flame.palette = flamePalette(scene.look.palette);
        flame.tone = scene.of<Flame>().tone;
        const double doublings = log2Of(fit(scene, view.size.aspect()).span / view.camera.span);
        const DeepFlame* deep = deepFlame(doublings > 1);
        if (deep != nullptr && view.camera.span * coveredZoom < 2 * deep->bound.radius()) {
            deep->cover(view, flame);
        } else {
            const double fineness =
                view.log2Scale() +
                std::log2(std::max(glm::length(approximate(view.camera.centre)), bound(scene).radius()));
            if (fineness > log2NearFloatLimit)
                picture.notice = fineness > log2PastFloatLimit
                                     ? "This is closer than floats can place a flame's points. Only an "
                                       "affine or a Möbius flame zooms without end."
                                     : "This is near the limit of the floats that a flame is computed in.";
            if (fineness <= log2PastFloatLimit)
                flame.pieces = {{approximate(view.toPixels())}};
            flame.pixelArea = std::exp2(-2 * view.log2Scale());
            flame.thinning = std::exp2(2 * doublings);
        }
        if (!flame.pieces.empty())
            picture.body = std::move(flame);
        return picture;
    }

private:
    /// A box with no width is fitted by its height alone, whatever the picture's shape.
    static Box framed(Point centre, double span) {
        const Point half(0, span / 2 / fitting({{0, 0}, {0, 1}}, 1).span.toDouble());
        return {centre - half, centre + half};
    }

    /// The bound of the figure without its variations, or else flam3's own square.
    Box guessedBound() {
        try {
            return guessed_ ? *guessed_ : guessed_.emplace(Attractor(system_).bound);
        } catch (const InputError&) {
            return guessed_.emplace(Box{Point(-1), Point(1)});
        }
    }

    /// Null if the flame is not made of copies of itself. A Möbius flame's limit set takes time to find.
    const DeepFlame* deepFlame(bool mayTakeTime) {
        if (!affine_)
            affine_.emplace(asAffineFlame(system_, flame_));
        if (!*affine_ && mayTakeTime && !mobius_)
            mobius_.emplace(asMobiusFlame(system_, flame_));
        const std::optional<DeepFlame>& found = *affine_ || !mayTakeTime ? *affine_ : *mobius_;
        return found ? &*found : nullptr;
    }

    System system_;
    FlameGame flame_;
    std::optional<Box> guessed_;
    std::optional<std::optional<DeepFlame>> affine_, mobius_; ///< worked out when first wanted
};

} // namespace

Builder flameBuilder() {
    return builderOf<FlameFigure>();
}

} // namespace gasket
