#include "constructions/list.h"

#include "base/error.h"

namespace gasket {

extern const Construction chaosConstruction, removalConstruction, duplicationConstruction,
    outlineConstruction, lsystemConstruction, automatonConstruction, pascalConstruction;
extern const Construction solidChaosConstruction, solidRemovalConstruction, solidDuplicationConstruction,
    solidOutlineConstruction, solidLSystemConstruction, pyramidConstruction, flameConstruction;

extern const Construction curvedGameConstruction, curvedRemovalConstruction, curvedDuplicationConstruction,
    curvedOutlineConstruction;

extern const Construction copyMachineConstruction, generatorLineConstruction, tilingConstruction;

std::span<const Mode> allModes() {
    static const std::vector<Mode> all{
        {modes::chaos,
         "Chaos",
         &chaosConstruction,
         {&solidChaosConstruction, &flameConstruction, &curvedGameConstruction}},
        {"removal", "Removal", &removalConstruction, {&solidRemovalConstruction, &curvedRemovalConstruction}},
        {"duplication",
         "Copies",
         &duplicationConstruction,
         {&solidDuplicationConstruction, &curvedDuplicationConstruction, &copyMachineConstruction,
          &tilingConstruction}},
        {"outline",
         "Outlines",
         &outlineConstruction,
         {&solidOutlineConstruction, &curvedOutlineConstruction, &generatorLineConstruction}},
        {modes::lsystem, "L-system", &lsystemConstruction, {&solidLSystemConstruction}},
        {"automaton", "Cells", &automatonConstruction, {}},
        {"pascal", "Pascal", &pascalConstruction, {&pyramidConstruction}},
    };
    return all;
}

const std::vector<const Construction*>& allConstructions() {
    static const std::vector<const Construction*> all = [] {
        std::vector<const Construction*> list =
            mapped(allModes(), [](const Mode& mode) { return mode.usual; });
        for (const Mode& mode : allModes())
            list.insert(list.end(), mode.variants.begin(), mode.variants.end());
        return list;
    }();
    return all;
}

const Mode& modeOf(const Scene& scene) {
    for (const Mode& mode : allModes())
        if (mode.name == scene.mode)
            return mode;
    fail("there is no mode called {}", scene.mode);
}

const Construction& constructionOf(const Scene& scene) {
    const Mode& mode = modeOf(scene);
    for (const Construction* variant : mode.variants)
        if (variant->suits(scene))
            return *variant;
    return *mode.usual;
}

bool hasNeed(const Scene& scene, unsigned needs) {
    return (constructionOf(scene).needs(scene) & needs) != 0;
}

bool hasFixedDepth(const Scene& scene) {
    return (scene.depth && hasNeed(scene, Need::Depth)) || (scene.rows && hasNeed(scene, Need::Rows));
}

std::optional<System> systemOf(const Scene& scene) {
    return hasNeed(scene, Need::System) ? std::optional(scene.system) : std::nullopt;
}

} // namespace gasket
