#pragma once
// The palette of a picture.

#include "image/bitmap.h"
#include "scene/colour.h"

namespace gasket {

/// Its main colours, from dark to light. Throws InputError if it is wholly transparent.
Palette paletteOf(const Bitmap& picture);

} // namespace gasket
