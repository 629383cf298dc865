#pragma once
// Björn Ottosson's Oklab, in which equal steps look about equal.

#include "scene/colour.h"

namespace gasket {

/// Lightness from 0 to 1, green to red, and blue to yellow.
using Oklab = glm::dvec3;

Oklab oklabOf(Colour colour);
/// `hue` is in turns.
Oklab oklabOf(double lightness, double chroma, double hue);
/// In whole bytes, as a file holds it. One that a screen cannot show loses chroma until it can.
Colour colourOf(Oklab colour);

} // namespace gasket
