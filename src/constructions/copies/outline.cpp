// Recursive outlines: at depth 0 the turtle walks round a triangle; at any other, it draws the three
// half-size figures in its corners, one after another.
#include "constructions/copies/copies.h"
#include "figures/modes.h"

namespace gasket {

const Construction outline{"Recursive outlines",
                           "To draw the figure, a turtle draws three half-size figures, one in each corner. "
                           "At the last level it walks round a plain triangle.",
                           [](const Scene& scene) -> std::unique_ptr<Figure> {
                               const System triangle = triangleOf(scene);
                               return std::make_unique<Copies>(
                                   triangle, [triangle](Bits bits) { return cornersOf(triangle, bits); },
                                   Copies::Style::Stroked);
                           }};

} // namespace gasket
