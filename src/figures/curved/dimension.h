#pragma once

#include "figures/curved/limit_graph.h"

namespace gasket {

enum class Accuracy {
    Rough, ///< to a few hundredths, in a few milliseconds
    Fine,  ///< to four decimals
};

/// The exponent at which the transfer operator, which weighs each copy by its derivative to that power,
/// neither grows nor shrinks a measure. By Bowen's formula it is the Hausdorff dimension, if the copies do
/// not overlap.
double criticalExponent(const LimitGraph& limit, const std::vector<Necklace>& necklaces, Accuracy accuracy);

} // namespace gasket
