#pragma once
// Reads other programs' palettes and gradients.

#include "scene/colour.h"

#include <optional>

namespace gasket {

/// Reads a list of #rrggbb colours, a style sheet's variables, GIMP's .gpl or .ggr, or an Ultra Fractal .ugr.
/// Returns nothing if the text is none of them, and throws InputError if it is one but is broken.
std::optional<Palette> paletteFrom(std::string_view text);

/// Reads Fractint's .map. Throws InputError, starting "file:line:".
Palette paletteFromMap(std::string_view text, std::string_view file);

/// The names of the gradients in an Ultra Fractal pack.
std::vector<std::string> gradientNames(std::string_view pack);
/// The gradient with this name, in any case. Throws InputError.
Palette gradientNamed(std::string_view pack, const std::string& name);

} // namespace gasket
