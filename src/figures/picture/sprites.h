#pragma once
// Copies of a bitmap, each under an affine map.

#include "image/bitmap.h"
#include "scene/colour.h"

#include <optional>

namespace gasket {

struct Sprite {
    Affine toPixels;          ///< from the unit square
    Box part{{0, 0}, {1, 1}}; ///< of the bitmap, in shares of its sides, that fills that square
    Colour tint{1};           ///< which multiplies its colours
    float opacity = 1;

    /// From the whole bitmap as a unit square.
    Affine wholeToPixels() const {
        return toPixels * Affine{part.size().x, 0, 0, part.size().y, part.low.x, part.low.y}.inverse();
    }
};

struct Sprites {
    std::shared_ptr<const Bitmap> bitmap;
    std::vector<Sprite> copies;

    /// These two keep what may show in the window, in numbers that floats can hold. A flat copy becomes a
    /// hairline.
    void add(Sprite sprite, const Box& window);
    void add(const ExactAffine& toPixels, Colour tint, float opacity, const Box& window);
};

/// For a file that cannot tint a picture as it draws it. It is also made no larger than a page needs.
Bitmap tintedForFile(const Bitmap& bitmap, Colour tint);

} // namespace gasket
