#pragma once

#include "slide/overlay.h"

namespace gasket {

/// The elements that draw an overlay in a frame `height` high, whose y points down. Words are text, and
/// formulas are paths.
std::string svgOf(const Overlay& overlay, double height);

} // namespace gasket
