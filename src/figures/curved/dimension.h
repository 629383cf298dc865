#pragma once
// The dimension of a limit set: the exponent at which the transfer operator, which weighs each copy by its
// derivative to that power, neither grows nor shrinks a measure. By Bowen's formula it is the Hausdorff
// dimension, if the copies do not overlap.

#include "figures/curved/limit_graph.h"

namespace gasket {

/// The exponent to a few hundredths, in about the time that the discs took to find.
double roughExponent(const LimitGraph& limit, const std::vector<DiscCover>& discCovers);
/// The exponent to three decimals or more. None if that cannot be had in a few seconds.
std::optional<double> fineExponent(const LimitGraph& limit, const std::vector<DiscCover>& discCovers);

} // namespace gasket
