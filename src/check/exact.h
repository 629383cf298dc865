#pragma once

#include "scene/scene.h"

// Exact answers, worked out by plain recursion in arbitrary precision. Nothing here uses the cover, the
// descent or the GPU, which are what it is there to check.
namespace gasket {

struct KnownSystem {
    std::vector<Map> maps;
    std::vector<Place> hull; ///< holds the figure

    static KnownSystem triangle(std::array<double, 3> weights = {1, 1, 1});
    static KnownSystem carpet();
    static KnownSystem fern();
    /// Any flat system with no restriction, to a double's precision.
    static KnownSystem of(const System& system);
};

/// One value for each pixel, from the bottom row up.
struct Raster {
    Size size;
    std::vector<float> values = std::vector<float>(size.area());

    float at(int x, int y) const { return values[static_cast<size_t>(y) * size.width + x]; }
    double sum() const;
    /// Adds the value to the pixel that holds the point, if one does.
    void add(Point at, float value);
};

/// The share of the measure in each pixel of a view that names its centre and span.
Raster exactMeasure(const KnownSystem& system, const Framing& view, Size size);

/// An estimate of exactMeasure for a system whose pieces overlap, and are too many to follow down to a pixel.
/// It finds every piece of half the view's size, and plays the game in each. It works in doubles, so the span
/// must be 1e-9 or more.
Raster playedMeasure(const KnownSystem& system, const Framing& view, Size size);

/// A view of a point of the figure, at an address drawn by chance.
Framing viewAtRandomAddress(const KnownSystem& system, const char* span, uint64_t seed);

/// The share of one measure that would have to move to another block to make the other.
double misplacedShare(const Raster& first, const Raster& second, int block);

/// How many lit pixels, in either, have none within `reach` pixels in the other. The picture's edge counts
/// as lit, since the neighbour may lie just outside.
int strayPixels(const Raster& first, const Raster& second, int reach);

} // namespace gasket
