#pragma once
// The attractor of an affine system: its bound, its hull, its graph and its chaos game.

#include "figures/ifs/moves.h"
#include "figures/ifs/piece.h"
#include "figures/ifs/system.h"
#include "figures/picture/picture.h"
#include "scene/scene.h"

namespace gasket {

/// What is worth knowing about a system's figure before drawing it.
template <class S>
struct AttractorOf {
    using Vector = typename S::Vector;
    using Map = typename S::Affine;

    std::vector<Map> maps;
    std::vector<double> chances; ///< they add up to 1; a map with none never runs
    Moves moves;
    std::vector<Vector> hull;
    typename S::Box bound;
    bool isBounded = true;       ///< if not, the bound holds only its bulk
    bool hasSeveralSets = false; ///< as in sets.h; then no one walker can play its game
    Vector sample{0};            ///< a point of the figure
    double shrinkRate = 0;       ///< the mean log of the factor by which a step shrinks the figure
    GraphOf<AffineFamily<S>> graph;
    std::vector<Map> frames;                     ///< for each state, as in Sets
    std::vector<std::vector<Vector>> stateHulls; ///< each holds that state's figure

    /// Throws InputError if the maps do not shrink.
    explicit AttractorOf(const System& system);

    /// A corner or map chosen by its weight, from those allowed. It is added to the history.
    size_t roll(Random& random, History& history) const;
    /// So many points of a game, from a walker that starts on the figure.
    std::vector<Vector> play(size_t count, Random& random) const;

    Game game() const;
    /// From the coordinates of that game to the world's.
    Map fromDisc() const;

private:
    void findOneSet(const System& system);
};

using Attractor = AttractorOf<Plane>;

/// The d, at most `most`, for which the scales to the power d add up to 1.
double moranDimension(std::span<const double> scales, double most);

} // namespace gasket
