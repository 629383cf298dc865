#pragma once
// What a figure must know of stamps, to choose pieces that suit them. gpu/flat/stamps.h draws them.

#include "math/affine.h"

namespace gasket::stamp {

/// Texels across the figure. Its texture is twice that, so that every level has an empty border.
constexpr int side = 256;
/// A pixel spans this many texels of the level that it is drawn from, which has been blurred to suit.
constexpr double texelsPerPixel = 2.29;
/// In pixels across its frame: the largest piece that the blurred levels serve.
constexpr double largestSmoothPiece = side / texelsPerPixel;
/// The points as they fell, with no blur, serve one up to this size. It has a third of the points to a pixel,
/// which is enough for a window in motion. Only a game with one state keeps them.
constexpr double largestCrispPiece = 205;
/// The most states that a game may have, since each has a stamp of its own.
constexpr size_t mostStates = 40;

/// From the square of side 1 about the origin, to the box made up to twice as wide, towards a square. So a
/// piece that is not squashed has square texels, and needs only one tap.
inline Affine frameOf(const Box& box) {
    const Point size = glm::min(2.0 * box.size(), std::max(box.size().x, box.size().y));
    return {size.x, 0, 0, size.y, box.centre().x, box.centre().y};
}

} // namespace gasket::stamp
