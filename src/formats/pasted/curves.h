#pragma once

#include "formats/pasted/listing.h"
#include "formats/pasted/pasted.h"

namespace gasket {

// Curved figures, in the notations of their own books. Each of these throws InputError.

/// Of formulas (az + b)/(cz + d).
Reading mobiusReading(const std::vector<Literal>& maps);
/// Of ta, tb and perhaps tab, as in Indra's Pearls. None if the listing names no trace.
std::optional<Reading> tracesReading(const Listing& listing);
/// The Apollonian packing in which four circles with these curvatures all touch.
Reading packingReading(std::vector<Number> curvatures);

} // namespace gasket
