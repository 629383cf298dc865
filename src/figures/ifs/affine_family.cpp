#include "figures/ifs/affine_family.h"

#include "figures/ifs/cover_steps.h"
#include "figures/ifs/descent_steps.h"
#include "math/polygon.h"

#include <numeric>

namespace gasket {

template <class W>
auto AffineFamily<W>::relativeTo(const typename W::ExactAffine& frameToWorld, ExactMap map) -> ExactMap {
    return inFrame<W>(frameToWorld, std::move(map));
}

template <>
bool FlatAffine::reachesWindow(const ExactAffine& map, const Box& bound) {
    const auto corners = mapped(bound.corners(), [&](Point corner) { return map(exact(corner, 64)); });
    return !clipPolygon(corners, rungWindow<Plane>).empty();
}

template <>
bool SpaceAffine::reachesWindow(const ExactAffine3& map, const Box3& bound) {
    // The window is a speck beside such a piece, so it is enough to ask whether its middle is in or near it.
    return map.determinant() != 0 &&
           bound.grown(1e-3 * bound.radius()).contains(approximate(map.inverse()(exact(Point3(0), 64))));
}

template <class W>
AffineFamily<W>::Step::Step(const ExactMap& map) : numerators_(map) {
    constexpr int64_t largest = 1 << 30; // within a long on every platform
    // What a numerator of that size, and the expression's own rounding, may lose.
    constexpr double roundingBits = 72;
    const auto isWhole = [](const Real& x) {
        return log2Of(x - mpfr::round(x)) < roundingBits - double(x.get_prec());
    };
    forEachEntry<W>([&](int row, int column) {
        const Real& x = map.at(row, column);
        const auto own = static_cast<long>(nearestFraction(x, largest).denominator);
        if (isWhole(x * own) && std::lcm(int64_t{denominator_}, own) <= largest)
            denominator_ = std::lcm(denominator_, own);
    });
    forEachEntry<W>([&](int row, int column) {
        Real& x = numerators_.at(row, column);
        x = x * denominator_;
        if (isWhole(x) && (x == 0 || mpfr::abs(x) > 0.5))
            x = withBits(mpfr::round(x), 64);
    });
}

template <class W>
auto AffineFamily<W>::Step::within(const ExactMap& outer) const -> ExactMap {
    ExactMap product;
    forEachEntry<W>([&](int row, int column) {
        Real sum = outer.at(row, 0) * numerators_.at(0, column);
        for (int k = 1; k < W::dimension; ++k)
            sum = sum + outer.at(row, k) * numerators_.at(k, column);
        product.at(row, column) =
            column < W::dimension ? sum / denominator_ : sum / denominator_ + outer.at(row, column);
    });
    return product;
}

template struct AffineFamily<Plane>;
template struct AffineFamily<Space>;
template struct CoverOf<FlatAffine>;
template struct CoverOf<SpaceAffine>;
template void refine(Cover&, const Graph&, const Goal&);
template void refine(CoverOf<SpaceAffine>&, const GraphOf<SpaceAffine>&, const GoalOf<SpaceAffine>&);
template void refineWhere(Cover&, const Graph&, const Goal&, const std::function<bool(const Piece&)>&);
template void trimEdges(Cover&, const Graph&, const Goal&);
template class DescentOf<FlatAffine>;
template class DescentOf<SpaceAffine>;

} // namespace gasket
