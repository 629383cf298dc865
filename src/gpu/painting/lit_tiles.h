#pragma once

#include "math/camera.h"

#include <span>
#include <vector>

namespace gasket {

/// The tiles of a picture that anything has been drawn on. The rest need no toning.
class LitTiles {
public:
    explicit LitTiles(Size picture);

    /// Its corners are in order round it.
    void add(std::span<const Point> convexPolygon);
    /// Of all the tiles.
    double litShare() const;
    /// Each span along a row of those that are lit, or of those that are not, in pixels.
    std::vector<Box> spans(bool areLit) const;

private:
    Size picture_, tiles_;
    std::vector<uint8_t> isLit_;
};

} // namespace gasket
