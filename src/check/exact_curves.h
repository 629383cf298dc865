#pragma once

#include "check/exact.h"

#include <complex>
#include <functional>

// Answers for figures that no affine system has. As in exact.h, they use none of the program's own geometry.
namespace gasket {

/// A square picture of the plane about its origin.
struct Square {
    int pixels;
    double span;
};

/// The pixels that the circles of the Apollonian gasket -1, 2, 2, 3 pass through, by Descartes' theorem.
Raster gasketCircles(Square square);

/// Takes a point to the next. The number is a roll from 0 to 1.
using FlameStep = std::function<std::complex<double>(std::complex<double>, double)>;
/// A flame's points in each pixel, played as flam3 plays them: by walkers that start anywhere within 1 of
/// each axis, and plot 10,000 steps after their first 15. Its y points down.
Raster playedFlame(const FlameStep& step, int walkers, Square square);

} // namespace gasket
