#pragma once
// Works out the quad, mipmap level and anisotropic taps with which one piece is stamped.

#include "figures/picture/stamping.h"
#include "math/support_line.h"

#include <tuple>

namespace gasket::stamp {

constexpr int levels = 7;
/// Levels are blended beforehand, in steps too small to see, so that a tap reads four texels and not eight.
constexpr int gradesPerLevel = 8;
/// Keeps a stamp whose points are all in one texel within a half float.
constexpr double headroom = 0.25;
/// The directions that a projection has a row for, over half a turn and with both its ends.
constexpr int directions = 65;

/// How much a stamp has to offer.
struct Fineness {
    int finestLevel; ///< -1 is the points as they fell
    int finestProjection;
    int gradesUsed; ///< of each level's
};
/// A finer projection would not show along a line.
constexpr Fineness smooth{.finestLevel = 0, .finestProjection = 2, .gradesUsed = gradesPerLevel};
constexpr Fineness crisp{.finestLevel = -1, .finestProjection = 2, .gradesUsed = gradesPerLevel};
/// Each grade is a texture, and a software renderer's cache holds only a few.
constexpr Fineness coarselyGraded{.finestLevel = -1, .finestProjection = 2, .gradesUsed = 2};
/// A stamp that is filling has few points yet, and its sources must be made again and again, so they are
/// fewer and smaller.
constexpr Fineness filling{.finestLevel = 1, .finestProjection = 4, .gradesUsed = 2};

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

/// `map` leads to pixels from the square of side 1 about the origin, where the support lines are round the
/// figure.
Quad quadOf(const Affine& map, const std::array<SupportLine, 4>& supports, glm::vec4 ink,
            const Fineness& fineness);

/// The quad's corners in pixels, in order round it.
std::array<Point, 4> outlineOf(const Quad& quad);

} // namespace gasket::stamp
