#pragma once

#include "math/fence.h"

#include <tuple>

namespace gasket::stamp {

/// Texels across the figure. Its texture is twice that, so that every level has an empty border.
constexpr int side = 256, levels = 7;
/// Levels are blended beforehand, in steps too small to see, so that a tap reads four texels and not eight.
constexpr int gradesPerLevel = 8;
/// A pixel spans this many texels of the level that it is drawn from, which has been blurred to suit.
constexpr double texelsPerPixel = 2.29;
/// Keeps a stamp whose points are all in one texel within a half float.
constexpr double headroom = 0.25;
/// The directions that a projection has a row for, over half a turn and with both its ends.
constexpr int directions = 65;

/// Which picture of the figure a piece is drawn from.
struct StampSource {
    int grade = 0;
    bool isProjection = false; ///< summed across, for a piece with no width
    // Not a defaulted <=>, in which clang-tidy 14 finds a null pointer.
    bool operator<(const StampSource& other) const {
        return std::tie(grade, isProjection) < std::tie(other.grade, other.isProjection);
    }
};

/// One piece, laid out as stamp.vert takes it.
struct Quad {
    glm::vec4 linear, cornersX, cornersY, ink;
    glm::vec2 centre;
    glm::vec3 taps;
    StampSource source;
};

/// `map` leads to pixels from the square of side 1 about the origin, where the fences are round the figure.
/// A stamp that is still filling must have its sources made again and again, so it asks for fewer and smaller
/// ones.
Quad quadOf(const Affine& map, const std::array<Fence, 4>& fences, glm::vec4 ink, bool isFilling);

} // namespace gasket::stamp
