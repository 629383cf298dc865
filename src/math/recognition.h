#pragma once

#include "math/number.h"

namespace gasket {

/// A number that stays true at every depth of zoom: a fraction, the square root of one, or else all the
/// digits that the deepest view can use.
Number numberFor(const Real& value);

/// The precision that the value must have.
Bits recognitionBits();

} // namespace gasket
