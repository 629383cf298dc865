#pragma once

#include "check/exact.h"

namespace gasket {

/// Maps of thirteen numbers, and a cube about the origin that holds their figure. As in check/exact.h, the
/// answers come from plain recursion. They use none of the program's own geometry of space.
struct KnownSolid {
    std::vector<std::array<Number, 13>> maps;
    double halfSide;

    /// A point at an address drawn by chance, with the digits for this span.
    Place pointAtRandom(const char* span, uint64_t seed) const;
    /// The measure within one span of the centre's depth, seen in parallel. It is exact only block by block.
    Raster measure(const Framing& view, Size size, int block) const;
};

} // namespace gasket
