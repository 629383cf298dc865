#pragma once
// A generator's maps: map k takes the whole way, from its first point to its last, onto segment k.

#include "scene/system.h"

namespace gasket {

/// Throws InputError unless the generator makes a figure.
void checkGenerator(const Generator& generator);

/// Whether the segment's copy of the path runs from its end to its start.
bool isReversed(Segment segment);
bool keepsLines(const Generator& generator);
/// One for each segment. If lines are kept, two more follow, which make the whole way from its halves.
std::vector<ExactAffine> mapsOf(const Generator& generator, Bits bits);
/// For each segment, the share of the points that spreads them evenly. A gap has none.
std::vector<double> chancesOf(const Generator& generator);

/// Puts a point into a segment of the generator, whose halves are then alike.
void splitSegment(Generator& generator, size_t segment, const Place& point);
/// The point must have one on each side.
void removePoint(Generator& generator, size_t point);
void setSegment(Generator& generator, size_t segment, Segment kind);

} // namespace gasket
