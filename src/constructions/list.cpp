#include "constructions/list.h"

#include "base/error.h"
#include "figures/ifs/attractor.h"

namespace gasket {

extern const Construction chaosConstruction, removalConstruction, duplicationConstruction,
    outlineConstruction, lsystemConstruction, automatonConstruction, pascalConstruction;
extern const Construction solidChaosConstruction, solidRemovalConstruction, solidDuplicationConstruction,
    solidLSystemConstruction, pyramidConstruction, flameConstruction;

namespace {

constexpr std::array listed{&chaosConstruction, &removalConstruction, &duplicationConstruction,
                            &outlineConstruction, &lsystemConstruction, &automatonConstruction,
                            &pascalConstruction,
                            // The variants come last.
                            &solidChaosConstruction, &solidRemovalConstruction, &solidDuplicationConstruction,
                            &solidLSystemConstruction, &pyramidConstruction, &flameConstruction};

} // namespace

std::span<const Construction* const> allConstructions() {
    return listed;
}

std::span<const Construction* const> constructions() {
    return {listed.begin(),
            std::ranges::find_if(listed, [](const Construction* each) { return each->suits != nullptr; })};
}

const Construction& constructionOf(const Scene& scene) {
    const auto found = std::find_if(listed.rbegin(), listed.rend(), [&](const Construction* each) {
        return each->name == scene.mode && (each->suits == nullptr || each->suits(scene));
    });
    if (found != listed.rend())
        return **found;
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
    return hasNeed(scene, Need::Triangle) && !isInSpace(scene) ? std::optional(triangleOf(scene))
                                                               : std::nullopt;
}

} // namespace gasket
