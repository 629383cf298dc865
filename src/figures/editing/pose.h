#pragma once
// A map of the plane as people think of it: scaled, perhaps mirrored, and turned.

#include "scene/map.h"
#include <optional>
#include <span>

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

/// A snapped number is to be true to the last digit, and any other to as many as a mouse can give.
constexpr int snappedDigits = 15, freeDigits = 4;

/// The shortest move that brings one of the corners to one of the targets, if it is within `reach`.
std::optional<Point> pullOn(std::span<const Point> corners, std::span<const Point> targets, double reach);

/// Writes a map's numbers into a row, as exact expressions where they are simple. One that has not moved
/// stays as typed.
void assign(Map& row, const Affine& map, int digits);

} // namespace gasket
