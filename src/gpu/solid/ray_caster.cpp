#include "gpu/solid/ray_caster.h"

#include "gpu/solid/ray_tables.h"

#include <fmt/format.h>

namespace gasket {

bool RayCaster::load(const RayScene& scene) {
    const std::optional<std::vector<glm::uvec4>> items = itemTableOf(scene);
    if (!items)
        return false;
    items_ = makeLongTable("the things that rays may meet", *items);
    if (scene.filling.tree && scene.filling.tree != loadedTree_) {
        tree_ = makeLongTable("a tree of copies", treeTableOf(*scene.filling.tree));
        loadedTree_ = scene.filling.tree;
    }
    return true;
}

void RayCaster::cast(const RayScene& scene, const Target& depths, const Box& part, Programs& programs) const {
    const auto& [tree, motifRadius, rodRadius] = scene.filling;
    const char* filling = !tree ? "" : tree->motif ? " COPIES MOTIF" : " COPIES";
    const Program& program =
        programs.useTexelPass("cast", fmt::format("MOST_NESTED={}{}", CopyTree::mostNested, filling));
    const Lens& lens = scene.lens();
    program.set("tileSide", rayTileSideOf(scene.size()));
    program.set("tilesAcross", rayTilesOf(scene.size()).x);
    program.set("sampleWidth", 1 / scene.fineness());
    program.set("firstAim", (scene.origin() + 0.5) / scene.fineness() - lens.middle);
    program.set("convergence", lens.convergence);
    program.set("cuts", Point(lens.farthest, lens.nearest));
    program.set("motifRadius", motifRadius);
    program.set("rodRadius", rodRadius);
    program.set("tree", 1);
    bindTexture(1, tree_);
    programs.runTexelPass(items_, depths, part);
}

} // namespace gasket
