#pragma once

#include "scene/colour.h"

#include <optional>

namespace gasket {

/// From a list of #rrggbb colours, GIMP's .gpl or .ggr, or an Ultra Fractal .ugr, whichever the text is.
/// None if it is none of them. Throws InputError if it is one, but broken.
std::optional<Palette> paletteFrom(std::string_view text);

/// Reads Fractint's .map. Throws InputError, starting "file:line:".
Palette paletteFromMap(std::string_view text, std::string_view file);

/// Of those in an Ultra Fractal pack.
std::vector<std::string> gradientNames(std::string_view pack);
/// In any case. Throws InputError.
Palette gradientNamed(std::string_view pack, const std::string& name);

} // namespace gasket
