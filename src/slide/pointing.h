#pragma once
// Draws the speaker's pen and laser, for the window and for films.

#include "scene/shot.h"
#include "slide/overlay.h"

namespace gasket {

constexpr Colour pointerColour(1, 0.16F, 0.12F); ///< clear on a dark slide and on a light one

/// In a picture that is so high.
double penWidth(double height);
/// Adds only lines and filled plates.
void drawPointing(const Pointing& pointing, const Box& picture, Overlay& overlay);

} // namespace gasket
