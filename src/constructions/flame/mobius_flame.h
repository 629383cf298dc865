#pragma once

#include "constructions/flame/flame.h"
#include "figures/curved/self_conformal.h"

// The deep zoom into a flame of Möbius maps. flame_cover.h explains the method.

namespace gasket {

/// A flame whose maps all keep circles round. It has a cover, so it zooms without end.
class MobiusFlame {
public:
    /// Null unless the flame is of that kind, has no final map and no xaos, and has a limit set.
    static std::unique_ptr<MobiusFlame> of(const System& system, const FlameGame& flame);

    MobiusFlame(const std::shared_ptr<const LimitSet>& limit, const std::vector<double>& chances);

    /// Replaces the flame's one piece with those of the cover. There may be none.
    void cover(const View& view, FlameGame& flame);

    SelfConformal copies;

private:
    CurvedDescent descent_; ///< by letters, with the flame's chances for their shares
};

} // namespace gasket
