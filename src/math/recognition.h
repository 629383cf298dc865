#pragma once
// Finds a short exact expression, such as 1/3 or sqrt(3/4), for a computed value.

#include "math/number.h"

namespace gasket {

/// A number that stays true at every depth of zoom: a fraction, the square root of one, or else all the
/// digits that the deepest view can use.
Number numberFor(const Real& value);

/// A fraction or the square root of one, if a simple one is the value; or else a decimal of so many digits.
Number simpleNumberFor(double value, int digits = 6);
/// The precision that the argument of numberFor must have.
Bits recognitionBits();

} // namespace gasket
