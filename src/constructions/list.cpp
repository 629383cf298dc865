#include "constructions/list.h"

#include "base/error.h"
#include "figures/ifs/attractor.h"

namespace gasket {

extern const Construction chaosConstruction, removalConstruction, duplicationConstruction,
    outlineConstruction, lsystemConstruction, automatonConstruction, pascalConstruction;

std::span<const Construction* const> constructions() {
    static constexpr std::array all{&chaosConstruction,   &removalConstruction, &duplicationConstruction,
                                    &outlineConstruction, &lsystemConstruction, &automatonConstruction,
                                    &pascalConstruction};
    return all;
}

const Construction& constructionOf(const Scene& scene) {
    for (const Construction* construction : constructions())
        if (construction->name == scene.mode)
            return *construction;
    fail("there is no construction called {}", scene.mode);
}

bool hasNeed(const Scene& scene, unsigned needs) {
    return (constructionOf(scene).needs(scene) & needs) != 0;
}

bool hasFixedDepth(const Scene& scene) {
    return (scene.depth && hasNeed(scene, Need::Depth)) || (scene.rows && hasNeed(scene, Need::Rows));
}

std::optional<System> systemOf(const Scene& scene) {
    if (hasNeed(scene, Need::System))
        return scene.system;
    return hasNeed(scene, Need::Triangle) ? std::optional(triangleOf(scene)) : std::nullopt;
}

} // namespace gasket
