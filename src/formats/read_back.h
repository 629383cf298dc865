#pragma once
// Checks a file for another program before it is written, by reading it back.

#include "scene/scene.h"

namespace gasket {

/// Throws InputError unless Gasket, reading `text` from a file with that extension, would get the maps and
/// chances that make the scene's figure.
void checkReadsBack(const Scene& scene, const std::string& text, std::string_view extension);

} // namespace gasket
