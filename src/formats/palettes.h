#pragma once

#include "scene/colour.h"

#include <optional>

namespace gasket {

/// From a list of #rrggbb colours, GIMP's .gpl or .ggr, or an Ultra Fractal .ugr, whichever the text is.
/// None if it is none of them. Throws InputError if it is one, but broken.
std::optional<Palette> paletteFrom(std::string_view text);

} // namespace gasket
