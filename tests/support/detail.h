#pragma once

#include "support/pictures.h"

namespace gasket {

/// The share of the pixels that differ plainly from the one to their right or the one above. A picture of one
/// colour has none, whichever colour that is.
inline double detailIn(const Image& image) {
    constexpr float plainly = 8; // levels of 255
    int count = 0;
    for (int y = 0; y + 1 < image.size.height; ++y)
        for (int x = 0; x + 1 < image.size.width; ++x) {
            const auto differs = [&](Point other) {
                return glm::distance(glm::vec4(image.at({x, y})), glm::vec4(image.at(other))) > plainly;
            };
            count += differs({x + 1, y}) || differs({x, y + 1}) ? 1 : 0;
        }
    return count / static_cast<double>(image.size.area());
}

} // namespace gasket
