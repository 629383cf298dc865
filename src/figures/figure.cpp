#include "figures/figure.h"

#include "base/error.h"

namespace gasket {

std::vector<Triangle> Figure::surface(const Scene& /*scene*/) {
    refuse("an STL holds a solid, and this figure is flat; tetrahedron and menger are solids");
}

SelfSimilar* ownSystemOf(Figure& figure) {
    SelfSimilar* copies = figure.copies();
    return copies != nullptr && copies->isOwnSystem() ? copies : nullptr;
}

double radiusWhenFitted(double worldRadius, const Box& bound, Size size) {
    return worldRadius * size.height / fitting(bound, size.aspect()).span.toDouble();
}

float fadeAt(double level, Purpose purpose) {
    constexpr double start = 0.4; // each depth is seen alone for this share of its time
    return purpose.moving * static_cast<float>(glm::smoothstep(start, 1.0, level));
}

} // namespace gasket
