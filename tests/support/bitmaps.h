#pragma once
// Small pictures whose pixels are known.

#include "base/attachment.h"
#include "image/codecs.h"

namespace gasket {

/// The colours of the quarters: red and green below, and blue and nothing above.
constexpr std::array<glm::u8vec4, 4> quarterColours{
    {{220, 30, 30, 255}, {30, 200, 60, 255}, {40, 60, 240, 255}, {0, 0, 0, 0}}};

inline Bitmap quarters(Size size) {
    Bitmap bitmap{size};
    for (int y = 0; y < size.height; ++y)
        for (int x = 0; x < size.width; ++x)
            bitmap.at(x, y) = quarterColours[2 * x / size.width + 2 * (2 * y / size.height)];
    return bitmap;
}

inline Attachment quartersFile(std::string name = "quarters.png", Size size = {64, 64}) {
    return {std::move(name), encodePng(quarters(size))};
}

} // namespace gasket
