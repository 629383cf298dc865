#pragma once
// The square and the triangular lattice, as whole complex numbers.

#include "math/complex.h"
#include "scene/map.h"
#include "scene/place.h"

#include <glm/vec2.hpp>

namespace gasket {

/// Its points are m + nu, where u is a quarter or a sixth of a turn from 1.
struct PointLattice {
    using Site = glm::ivec2;

    bool isSquare = true;

    Site times(Site p, Site q) const {
        return {p.x * q.x - p.y * q.y, p.x * q.y + p.y * q.x + (isSquare ? 0 : p.y * q.y)};
    }
    Site conjugate(Site p) const { return {isSquare ? p.x : p.x + p.y, -p.y}; }
    /// The square of its length.
    int norm(Site p) const { return times(p, conjugate(p)).x; }
    bool divides(Site base, Site p) const { return times(p, conjugate(base)) % norm(base) == Site(0); }
    /// The steps to the nearest points, anticlockwise from 1.
    std::vector<Site> units() const;

    /// Exactly, over a whole number.
    Place placeOf(Site p, int over = 1) const;
    /// z -> (factor z + shift) / over, exactly.
    Map mapOf(Site factor, Site shift, int over) const;
};

} // namespace gasket
