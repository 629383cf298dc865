#pragma once

#include "figures/ifs/moves.h"
#include "figures/ifs/piece.h"
#include "figures/picture/picture.h"
#include "scene/scene.h"

namespace gasket {

std::vector<ExactPoint> cornersOf(const System& system, Bits bits);
/// The corners, and any midpoints and centre that are targets too.
std::vector<ExactPoint> targetsOf(const System& system, Bits bits);

/// The system's own maps, or one for each corner: move `jump` of the way towards it.
std::vector<ExactAffine> mapsOf(const System& system, Bits bits);
/// The same maps as rows, with their weights.
std::vector<MapRow> rowsOf(const System& system);

/// The scene's own corners if there are three, or else the regular triangle.
System triangleOf(const Scene& scene);

/// Throws InputError unless the system's keys agree.
void checkSystem(const System& system);

/// The jump at which the copies of a regular polygon just touch, as an exact expression.
Number touchingJump(int sides);

/// What is worth knowing about a system's figure before drawing it.
struct Attractor {
    std::vector<Affine> maps;
    std::vector<double> chances; ///< they add up to 1; a map with none never runs
    Moves moves;
    std::vector<Point> hull;
    Box bound;
    bool isBounded = true; ///< if not, the bound holds only its bulk
    Point sample{0};       ///< a point of the figure
    double shrinkRate = 0; ///< the mean log of the factor by which a step shrinks the figure
    Graph graph;

    /// Throws InputError if the maps do not shrink.
    explicit Attractor(const System& system);

    /// A corner or map chosen by its weight, from those allowed. It is added to the history.
    size_t roll(Random& random, History& history) const;
    Game game() const;
    /// From the coordinates of that game to the world's.
    Affine fromDisc() const;
    /// The d for which the maps' scales to the power d add up to 1, if they are all similarities.
    std::optional<double> similarityDimension() const;
};

/// The d, at most `most`, for which the scales to the power d add up to 1.
double moranDimension(std::span<const double> scales, double most);

} // namespace gasket
