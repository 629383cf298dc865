#pragma once
// The sets of a system, as shapes to tile with.

#include "figures/picture/mosaic.h"
#include "figures/repeated_polygon.h"

namespace gasket {

struct Prototile {
    Outline outline;
    std::vector<Point> corners; ///< of that: its shape, or else its hull
    std::vector<bool> isSeam;   ///< for the side from each corner to the next
    /// With the depth on auto, a piece is split by this length times its scale. It is about the same for all
    /// the sets, as they were given, so that those of one generation are split together.
    double size = 0;
};

struct Prototiles {
    explicit Prototiles(const System& system);

    Attractor attractor;
    Graph graph;                 ///< the attractor's, with each state's own bound
    std::vector<Prototile> sets; ///< for each state
    bool arePolygons = false;
    double shrink = 0; ///< by which the largest pieces are scaled, at each level

    /// From the square of a state's rim, to its own coordinates.
    Affine fromRim(int state) const;
    int rimSide() const;
};

} // namespace gasket
