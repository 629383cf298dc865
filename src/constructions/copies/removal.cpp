// Removal: split a triangle into four, remove the middle one, and repeat with the three that are left.
#include "constructions/copies/copies.h"

namespace gasket {
namespace {

struct Holes {
    bool coloured = false;

    bool operator==(const Holes&) const = default;
};

const Parameter holesKey =
    declare({"removal.holes", "Colour holes", "Paint the holes, one colour for each generation."},
            GASKET_OWN(Holes, coloured), {.idle = [](const Scene& scene, unsigned) {
                return scene.look.plain ? "a plain picture is only white on black" : nullptr;
            }});

class Removal : public Copies {
public:
    static auto inputsOf(const Scene& scene) {
        return std::tuple(triangleOf(scene), scene.of<Holes>().coloured && !scene.look.plain);
    }

    // What is left at each corner is the triangle itself, shrunk halfway towards that corner.
    Removal(const System& triangle, bool colourHoles)
        : Copies(
              triangle, [triangle](Bits bits) { return cornersOf(triangle, bits); }, Style::Filled) {
        if (!colourHoles)
            return;
        // The middle is the triangle halved and upside down: each corner goes to the opposite side's
        // midpoint.
        addHoles([triangle](Bits bits) {
            const std::vector<ExactPoint> p = cornersOf(triangle, bits);
            ExactAffine middle = exact(Affine{-0.5, 0, 0, -0.5, 0, 0}, bits);
            middle.e = (p[0].x + p[1].x + p[2].x) / 2;
            middle.f = (p[0].y + p[1].y + p[2].y) / 2;
            return middle;
        });
    }

    Picture draw(const Scene& scene, const View& view, Purpose purpose) override {
        Picture picture = Copies::draw(scene, view, purpose);
        picture.facts = {{"Triangles", powerText("3", 3, picture.depth)},
                         {"Area left", powerText("(3/4)", 0.75, picture.depth)}};
        return picture;
    }
};

} // namespace

extern const Construction removalConstruction{
    .title = "Removal",
    .explanation =
        "Split a triangle into four and remove the middle one, then do the same to the three that are left. "
        "Each round keeps three quarters of the area, so in the end none remains.",
    .keys = {&holesKey},
    .needs = [](const Scene& scene) -> unsigned {
        return Need::Depth | Need::Triangle | (scene.of<Holes>().coloured ? Need::Palette : 0U);
    },
    .builder = builderOf<Removal>(),
    .panel =
        [](Controls& controls) {
            controls.edit({&keys::depth, &holesKey});
        },
    .handles = triangleHandles,
    .grow = growByDepth};

} // namespace gasket
