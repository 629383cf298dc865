#pragma once
// A generator's maps: map k takes the whole way, from its first point to its last, onto segment k.

#include "scene/system.h"

namespace gasket {

/// Throws InputError unless the generator makes a figure.
void checkGenerator(const Generator& generator);

bool keepsLines(const Generator& generator);
/// One for each segment. If lines are kept, two more follow, which make the whole way from its halves.
std::vector<ExactAffine> mapsOf(const Generator& generator, Bits bits);
/// For each segment, the share of the points that spreads them evenly. A gap has none.
std::vector<double> chancesOf(const Generator& generator);

} // namespace gasket
