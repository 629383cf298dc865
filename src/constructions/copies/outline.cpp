// Recursive outlines: at depth 0 the turtle walks round a triangle; at any other, it draws the three
// half-size figures in its corners, one after another.
#include "constructions/copies/copies.h"

namespace gasket {

namespace {

class Outlines : public Copies {
public:
    static auto inputsOf(const Scene& scene) { return std::tuple(triangleOf(scene)); }

    explicit Outlines(const System& triangle)
        : Copies(
              triangle, [triangle](Bits bits) { return cornersOf(triangle, bits); }, Style::Stroked) {}
};

} // namespace

extern const Construction outlineConstruction{
    .title = "Recursive outlines",
    .explanation = "To draw the figure, a turtle draws three half-size figures, one in each corner. "
                   "At the last level it walks round a plain triangle.",
    .needs = [](const Scene&) -> unsigned {
        return Need::Depth | Need::Replay | Need::Triangle | Need::Lines;
    },
    .builder = builderOf<Outlines>(),
    .panel =
        [](Controls& controls) {
            controls.edit({&keys::depth, &keys::replay});
        },
    .handles = triangleHandles};

} // namespace gasket
