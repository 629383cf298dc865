#pragma once
// Samples a pile's small pieces without making them all.

#include "figures/ifs/cover.h"

namespace gasket {

/// A sample of the pieces at the goal's radius, about as many as its budget, with weights that are right in
/// the mean. A heavy piece is split, and a light one is replaced by one of its children. That is far quicker
/// than `refine`, but the sample has no trail, and no times of arrival.
Cover quickSampleOf(const Cover& cover, const Graph& graph, const Goal& goal);

} // namespace gasket
