#pragma once
// Tracks which tiles of a picture are drawn on, so that a slow device can skip the rest.

#include "math/camera.h"

#include <span>
#include <vector>

namespace gasket {

/// The tiles of a picture that anything has been drawn on. The rest need no toning.
class LitTiles {
public:
    /// `corner` is the picture's, in the coordinates of what is added.
    explicit LitTiles(Size picture, Point corner = Point(0));

    /// Lights the tiles that a polygon meets. Its corners are in order round it.
    void add(std::span<const Point> convexPolygon);
    /// The share of all the tiles that are lit.
    double litShare() const;
    /// The spans of lit tiles along each row, or those of unlit tiles, in pixels.
    std::vector<Box> spans(bool areLit) const;

private:
    Size picture_, tiles_;
    Point corner_;
    std::vector<uint8_t> isLit_;
};

} // namespace gasket
