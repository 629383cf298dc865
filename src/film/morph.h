#pragma once
// Turns one system of the plane into another, whatever maps each has.

#include "scene/scene.h"

namespace gasket {

class Morph {
public:
    /// None unless both are plain systems of the plane, whose numbers cannot simply slide from one to the
    /// other.
    static std::optional<Morph> between(const Scene& from, const Scene& to);

    /// Gives both scenes the figure that is a share of the way. Each keeps its own order of maps, and so its
    /// colours.
    void apply(Scene& from, Scene& to, double share) const;

private:
    /// A system with its figure brought into the unit disc, so that its maps can be compared with another's.
    struct End {
        std::vector<Affine> maps;
        std::vector<double> chances;
        Box bound;
        Point sample; ///< of the figure
    };

    static End endOf(const System& system);
    void pairByLikeness();
    static void addSpare(End& end, const Affine& partner);

    End from_, to_;
    std::vector<size_t> partners_; ///< in `to_`, of each map of `from_`
};

} // namespace gasket
