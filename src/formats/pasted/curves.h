#pragma once
// Reads curved figures in the notations of their own books. Each of these throws InputError.

#include "formats/pasted/listing.h"
#include "formats/pasted/pasted.h"

namespace gasket {

/// Reads Möbius maps, from formulas (az + b)/(cz + d).
Reading mobiusReading(const std::vector<Literal>& maps);
/// Reads a Kleinian group from its traces ta, tb and perhaps tab, as in Indra's Pearls. Nothing if the
/// listing names no trace.
std::optional<Reading> tracesReading(const Listing& listing);
/// The Apollonian packing in which four circles with these curvatures all touch.
Reading packingReading(std::vector<Number> curvatures);

} // namespace gasket
