#pragma once

#include "scene/scene.h"

namespace gasket {

/// Proves a file for another program before it is written. Throws InputError unless Gasket, reading `text`
/// from a file with that extension, would get the maps and chances that make the scene's figure.
void checkReadsBack(const Scene& scene, const std::string& text, std::string_view extension);

} // namespace gasket
