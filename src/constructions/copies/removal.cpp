// Removal: take from a shape whatever its copies leave out, and repeat with each copy. Of a triangle, that is
// the middle quarter.
#include "constructions/copies/removal.h"
#include "constructions/copies/polygon_figure.h"
#include "figures/editing/system_panel.h"
#include <fmt/format.h>

namespace gasket {
namespace {

const char* idleHoles(const Scene& scene, unsigned needs) {
    if (scene.look.plain)
        return "a plain picture is only white on black";
    if ((needs & Need::Curved) != 0)
        return scene.depth && (needs & Need::Triangle) == 0
                   ? "a packing's circles are coloured only with the depth on auto"
                   : nullptr;
    return isHalvedTriangle(scene.system) ? nullptr : "only the triangle's holes have one shape to colour";
}

bool coloursHoles(const Scene& scene) {
    return scene.of<Holes>().coloured && idleHoles(scene, 0) == nullptr;
}

/// The middle of a triangle is the triangle halved and upside down: each corner goes to the opposite side's
/// midpoint.
PolygonFigure::HoleMap middleOf(const System& triangle) {
    return [triangle](Bits bits) {
        const std::vector<ExactPoint> p = cornersOf(triangle, bits);
        ExactAffine middle = exact(Affine{-0.5, 0, 0, -0.5, 0, 0}, bits);
        middle.e = (p[0].x + p[1].x + p[2].x) / 2;
        middle.f = (p[0].y + p[1].y + p[2].y) / 2;
        return middle;
    };
}

class Removal : public PolygonFigure {
public:
    static auto inputsOf(const Scene& scene) { return std::tuple(scene.system, coloursHoles(scene)); }

    Removal(const System& system, bool colourHoles)
        : PolygonFigure(system, convexHullOf(system), ShapeStyle::Filled,
                        colourHoles ? middleOf(system) : nullptr) {
        giveSetsTheirShapes(system);
    }

    Picture draw(const Scene& scene, const View& view, Purpose purpose) override {
        Picture picture = PolygonFigure::draw(scene, view, purpose);
        if (attractor_.graph.states.size() > 1 || attractor_.graph.outward)
            return picture;
        const size_t count = attractor_.graph.typicalBranches().size();
        picture.facts = {{isHalvedTriangle(scene.system) ? "Triangles" : "Pieces",
                          powerText(std::to_string(count), static_cast<double>(count), picture.depth)}};
        const double kept = attractor_.graph.areaOfChildren();
        if (kept > 0 && kept < 1 - 1e-9) {
            const Fraction share = nearestFraction(kept, 1000);
            picture.facts.push_back(
                {"Area left",
                 powerText(fmt::format("({}/{})", share.numerator, share.denominator), kept, picture.depth)});
        } else if (kept > 0 && picture.notice.empty()) {
            picture.notice =
                "The copies have as much area as the shape, so they may leave nothing to remove.";
        }
        return picture;
    }
};

} // namespace

const Parameter holesKey =
    declare({"removal.holes", "Colour holes", "Paint the holes, one colour for each generation."},
            GASKET_OWN(Holes, coloured), {.traits = Trait::ByDepth, .idle = idleHoles});

extern const Construction removalConstruction{
    .title = "Removal",
    .explanation =
        "Keep a small copy of the shape for each corner or map, remove the rest, and do the same to each "
        "copy. Of the triangle, each round keeps three quarters, so in the end no area remains.",
    .keys = {&holesKey},
    .needs = [](const Scene& scene) -> unsigned {
        return Need::Depth | Need::System | (scene.of<Holes>().coloured ? Need::Palette : 0U);
    },
    .builder = builderOf<Removal>(),
    .panel =
        [](Controls& controls) {
            controls.edit({&keys::depth, &holesKey});
            editSystem(controls, false);
        },
    .handles = systemHandles,
    .grow = growByDepth};

} // namespace gasket
