#pragma once

#include "math/camera.h"

#include <span>
#include <vector>

namespace gasket {

/// RGBA from the bottom row up, as the three planes of I420 from the top: BT.709, in the limited range that
/// players expect.
std::vector<uint8_t> yuv420Of(std::span<const uint8_t> pixels, Size size);

} // namespace gasket
