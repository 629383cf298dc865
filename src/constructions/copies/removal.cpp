// Removal: split a triangle into four, remove the middle one, and repeat with the three that are left.
#include "constructions/copies/copies.h"
#include "figures/modes.h"

namespace gasket {
namespace {

class Removal : public Copies {
public:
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

const Construction removal{
    "Removal",
    "Split a triangle into four and remove the middle one, then do the same to the three that are left. "
    "Each round keeps three quarters of the area, so in the end none remains.",
    [](const Scene& scene) -> std::unique_ptr<Figure> {
        return std::make_unique<Removal>(triangleOf(scene), scene.colourHoles && !scene.look.plain);
    }};

} // namespace gasket
