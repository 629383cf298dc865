#pragma once

#include "math/camera.h"

#include <span>
#include <vector>

namespace gasket {

/// RGBA from the bottom row up, as the three planes of I420 from the top: BT.709, in the limited range that
/// players expect.
void toI420(std::span<const uint8_t> pixels, Size size, std::vector<uint8_t>& planes);
/// The same, with the blues and the reds taking turns in one plane.
void toNv12(std::span<const uint8_t> pixels, Size size, std::vector<uint8_t>& planes);

} // namespace gasket
