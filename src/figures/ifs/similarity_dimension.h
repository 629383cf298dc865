#pragma once
// The dimension of a figure whose maps are all similarities.

#include "figures/ifs/piece.h"

#include <optional>

namespace gasket {

/// Tables give their numbers to three digits.
constexpr double tableRounding = 5e-3;

/// The Hausdorff dimension of a graph of similarities: Moran's equation, in Mauldin and Williams's form for
/// several states. None where that would overstate it, since copies coincide or have too little room, or
/// where a map does not keep shapes.
template <class W>
std::optional<double> similarityDimension(const GraphOf<AffineFamily<W>>& graph);

} // namespace gasket
