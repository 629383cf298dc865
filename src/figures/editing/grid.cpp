#include "figures/editing/grid.h"

namespace gasket {

ExactAffine gridOf(const Aids& show, Bits bits) {
    const Real step = show.gridStep.real(bits);
    const Real zero(0, bits);
    if (show.grid == DotGrid::Square)
        return {step, zero, zero, step, zero, zero};
    return {step, step / 2, zero, step * mpfr::sqrt(Real(3, bits)) / 2, zero, zero};
}

Point dotNearest(const Aids& show, Point point) {
    const Affine grid = approximate(gridOf(show, 64));
    const Point below = glm::floor(grid.inverse()(point));
    return std::ranges::min(Box{below, below + 1.0}.corners(), {},
                            [&](Point dot) { return glm::distance(grid(dot), point); });
}

} // namespace gasket
