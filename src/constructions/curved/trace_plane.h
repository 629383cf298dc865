#pragma once
// Which traces give a discrete group, found quickly enough to draw a map of them.

#include "math/complex.h"
#include "scene/system.h"

#include <optional>

namespace gasket {

/// Whether two maps with these traces, and a parabolic commutator, make a group that is discrete and can be
/// drawn. The test is Bowditch's: no word that is a simple loop on the punctured torus may have a small
/// trace.
bool areGoodTraces(Complex ta, Complex tb);

/// The nearest trace to `wanted` that is good with the other and a little inside the rim, to three decimals.
/// None if there is none near.
std::optional<Complex> nearestGoodTrace(Complex wanted, Complex other);

/// The leftmost good trace with this imaginary part that can be reached from the right.
Complex rimAt(double imaginary, Complex other);

/// Gives trace 0 or 1 this value, or the nearest that keeps the group discrete.
void moveTrace(System& system, size_t trace, Complex wanted);

} // namespace gasket
