#pragma once
// The dimension of a figure whose maps are all similarities.

#include "figures/ifs/piece.h"

#include <optional>

namespace gasket {

/// Tables give their numbers to three digits.
constexpr double tableRounding = 5e-3;

/// What becomes of the sum of the pieces' scales, each to some power, as the levels go down.
struct Sizes {
    std::vector<double> ofStates; ///< in proportion
    double logGrowth = 0;         ///< at each level
};

template <class F>
Sizes sizesOf(const GraphOf<F>& graph, double power, double (*scaleOf)(const typename F::Map&));
/// The power, up to `most`, at which that sum neither grows nor shrinks.
template <class F>
double balancingPower(const GraphOf<F>& graph, double most, double (*scaleOf)(const typename F::Map&));

/// The Hausdorff dimension of a graph of similarities: Moran's equation, in Mauldin and Williams's form for
/// several states. None where that would overstate it, since copies coincide or have too little room, or
/// where a map does not keep shapes.
template <class W>
std::optional<double> similarityDimension(const GraphOf<AffineFamily<W>>& graph);

} // namespace gasket
