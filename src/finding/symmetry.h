#pragma once
// Finds the turns and mirrors that take a system to itself, so that a change can keep them.

#include "math/affine.h"

#include <vector>

namespace gasket {

class Symmetry {
public:
    explicit Symmetry(const std::vector<Affine>& maps);

    /// The number of turns that it has, with that by nothing.
    size_t folds() const;
    /// The nearest maps to these that have the symmetry.
    std::vector<Affine> imposedOn(const std::vector<Affine>& maps) const;

private:
    /// A motion of the plane, after which copy i lies where copy `places[i]` did, moved within by
    /// `withins[i]`.
    struct Motion {
        Affine map;
        std::vector<size_t> places;
        std::vector<Affine> withins;
    };

    std::vector<Motion> motions_;
};

} // namespace gasket
