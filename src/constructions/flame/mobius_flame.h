#pragma once

#include "constructions/flame/flame.h"
#include "figures/curved/limit_dust.h"

namespace gasket {

/// A flame whose maps all keep circles round. It has a cover, so it zooms without end.
class MobiusFlame {
public:
    /// Null unless the flame is of that kind, has no final map and no xaos, and has a limit set.
    static std::unique_ptr<MobiusFlame> of(const System& system, const FlameGame& flame);

    explicit MobiusFlame(std::shared_ptr<const LimitSet> limit) : copies(std::move(limit)) {}

    /// With an even measure, in the colours of the maps.
    Picture draw(const Scene& scene, const View& view, Purpose purpose, const FlameGame& flame);

    LimitCopies copies;

private:
    LimitDust dust_{copies};
};

} // namespace gasket
