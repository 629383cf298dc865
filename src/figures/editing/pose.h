#pragma once
// A map of the plane as people think of it: scaled, perhaps mirrored, and turned.

#include "scene/map.h"

namespace gasket {

struct Pose {
    double across = 1, up = 1; ///< the scales
    double turn = 0;           ///< degrees anticlockwise, of the vertical
    double shear = 0;          ///< how far the horizontal then leans upwards
    bool isMirrored = false;   ///< left for right

    static Pose of(const Affine& map);
    /// The map that has this pose, and takes `from` to `to`.
    Affine taking(Point from, Point to) const;
};

/// Writes a map's numbers into a row, as exact expressions where they are simple. One that has not moved
/// stays as typed.
void assign(Map& row, const Affine& map, int digits);

} // namespace gasket
