#pragma once
// Writes tiles as an SVG for a laser cutter.

#include "scene/scene.h"

namespace gasket {

/// The edges of the whole tiles in view, each once, and so many millimetres high. Throws InputError if there
/// are none.
std::string cutterSvgOf(const Scene& scene, double height);

} // namespace gasket
