#include "finding/lattice.h"

#include <fmt/format.h>

#include <numeric>

namespace gasket {
namespace {

/// `factor` is empty, or ends in a times sign.
Number fractionOf(int above, int below, std::string_view factor = "") {
    const int common = std::gcd(above, below);
    const std::string over = below == common ? "" : fmt::format("/{}", below / common);
    return above == 0 ? Number() : Number(fmt::format("{}{}{}", factor, above / common, over));
}

} // namespace

std::vector<PointLattice::Site> PointLattice::units() const {
    std::vector<Site> all{{1, 0}};
    while (all.size() < (isSquare ? 4U : 6U))
        all.push_back(times(all.back(), {0, 1}));
    return all;
}

Place PointLattice::placeOf(Site p, int over) const {
    if (isSquare)
        return {fractionOf(p.x, over), fractionOf(p.y, over)};
    return {fractionOf(2 * p.x + p.y, 2 * over), fractionOf(p.y, 2 * over, "sqrt(3)*")};
}

Map PointLattice::mapOf(Site factor, Site shift, int over) const {
    const Place turn = placeOf(factor, over);
    const Place offset = placeOf(shift, over);
    return {.coefficients = {turn.x, placeOf(-factor, over).y, turn.y, turn.x, offset.x, offset.y},
            .weight = Number(1)};
}

} // namespace gasket
