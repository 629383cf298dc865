#pragma once

#include "constructions/flame/flame.h"
#include "figures/ifs/self_affine.h"

// The deep zoom into a flame with only linear variations. flame_cover.h explains the method.

namespace gasket {

/// A flame whose maps only move, turn and stretch. It has a cover, so it zooms without end.
class AffineFlame {
public:
    /// Null unless the flame is of that kind, and shrinks.
    static std::unique_ptr<AffineFlame> of(const System& system, const FlameGame& flame);

    AffineFlame(const System& system, const FlameGame& flame);

    /// Replaces the flame's one piece with those of the cover. There may be none.
    void cover(const View& view, FlameGame& flame);

    Attractor attractor;
    SelfAffine<Plane> copies;

private:
    std::vector<double> steady_; ///< the share of all steps that each map takes
};

} // namespace gasket
