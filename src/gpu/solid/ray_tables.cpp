#include "gpu/solid/ray_tables.h"

#include <glm/packing.hpp>

namespace gasket {
namespace {

/// With more, the lists are most of what is uploaded; with fewer, each ray passes over more that it misses.
constexpr double tilesInPicture = 3000;
constexpr uint32_t mostInTile = 20'000;
/// 64 MB, which is the largest texture that every driver must offer.
constexpr size_t mostTexels = size_t{2048} * 2048;

glm::uvec4 texelOf(glm::vec4 numbers) {
    return glm::floatBitsToUint(numbers);
}

glm::uvec4 texelOf(Point3 numbers, size_t index) {
    return {glm::floatBitsToUint(glm::vec3(numbers)), index};
}

glm::uvec4 headerOf(const RayScene::Item& item) {
    const auto packed = [](glm::uvec2 sample) { return sample.x | sample.y << 16U; };
    const uint32_t ink = glm::packUnorm4x8({item.colour, 0});
    const size_t planes = item.kind == RayScene::Kind::Convex ? item.count : 0;
    const size_t kind = static_cast<size_t>(item.kind) + planes;
    return {packed(item.samples.low), packed(item.samples.high),
            glm::floatBitsToUint(static_cast<float>(item.nearest)), ink | kind << 24U};
}

template <class Visit>
void forEachTileOf(const RayScene::Item& item, int tileSide, int tilesAcross, const Visit& visit) {
    const glm::ivec2 first = item.samples.low / tileSide;
    const glm::ivec2 last = (item.samples.high - 1) / tileSide;
    for (int y = first.y; y <= last.y; ++y)
        for (int x = first.x; x <= last.x; ++x)
            visit(y * tilesAcross + x);
}

/// Adds the nodes from `index` down, in the order in which a ray from this octant meets them.
void addInOrder(const CopyTree& tree, int index, unsigned octant, size_t firstCopy,
                std::vector<glm::uvec4>& texels) {
    constexpr size_t texelsInCopy = 4;
    const CopyTree::Node& node = tree.nodes[index];
    const bool isLeaf = node.copy != CopyTree::none;
    const size_t own = texels.size();
    texels.resize(own + 2);
    if (!isLeaf) {
        const bool isUpperNearer = (octant >> static_cast<unsigned>(node.axis) & 1U) != 0;
        addInOrder(tree, isUpperNearer ? node.upper : node.lower, octant, firstCopy, texels);
        addInOrder(tree, isUpperNearer ? node.lower : node.upper, octant, firstCopy, texels);
    }
    texels[own] = texelOf(node.box.centre(), texels.size());
    texels[own + 1] = texelOf(node.box.size() / 2.0, isLeaf ? firstCopy + texelsInCopy * node.copy : 0);
}

void addMotif(const Motif& motif, std::vector<glm::uvec4>& texels) {
    texels[0] = {texels.size(), motif.planes.size(), motif.edges.size(), 0};
    texels.push_back(texelOf(motif.box.centre(), 0));
    texels.push_back(texelOf(motif.box.size() / 2.0, 0));
    for (const glm::dvec4& plane : motif.planes)
        texels.push_back(texelOf(plane / glm::length(Point3(plane))));
    for (const auto& [from, to] : motif.edges)
        texels.insert(texels.end(), {texelOf(from, 0), texelOf(to, 0)});
}

} // namespace

int rayTileSideOf(Size samples) {
    constexpr int lanes = 8; // across the samples that run together, which then share one list
    return lanes * static_cast<int>(
                       std::ceil(std::sqrt(static_cast<double>(samples.area()) / tilesInPicture) / lanes));
}

glm::ivec2 rayTilesOf(Size samples) {
    const int side = rayTileSideOf(samples);
    return (glm::ivec2(samples.width, samples.height) + side - 1) / side;
}

std::optional<std::vector<glm::uvec4>> itemTableOf(const RayScene& scene) {
    const int tileSide = rayTileSideOf(scene.size());
    const glm::ivec2 tiles = rayTilesOf(scene.size());
    std::vector<uint32_t> counts(static_cast<size_t>(tiles.x) * tiles.y);
    for (const RayScene::Item& item : scene.items())
        forEachTileOf(item, tileSide, tiles.x, [&](int tile) { ++counts[tile]; });

    // The lists are counted in words, of which a texel has four.
    std::vector<uint32_t> starts(counts.size() + 1, static_cast<uint32_t>(counts.size() + 1));
    std::inclusive_scan(counts.begin(), counts.end(), starts.begin() + 1, std::plus(), starts[0]);
    const size_t listTexels = starts.back() / 4 + 1;
    const size_t allTexels = listTexels + scene.items().size() + scene.numbers().size();
    if (std::ranges::max(counts) > mostInTile || allTexels > mostTexels)
        return std::nullopt;
    std::vector<glm::uvec4> texels(listTexels, glm::uvec4(0));
    texels.reserve(allTexels);
    const auto setWord = [&](size_t index, size_t value) {
        texels[index / 4][static_cast<int>(index % 4)] = static_cast<uint32_t>(value);
    };
    for (size_t tile = 0; tile < starts.size(); ++tile)
        setWord(tile, starts[tile]);

    auto nearToFar =
        mapped(scene.items(), [](const RayScene::Item& item) { return std::pair(-item.nearest, &item); });
    std::ranges::sort(nearToFar);
    for (const auto& [depth, item] : nearToFar) {
        forEachTileOf(*item, tileSide, tiles.x, [&](int tile) { setWord(starts[tile]++, texels.size()); });
        texels.push_back(headerOf(*item));
        for (const glm::vec4& numbers : std::span(scene.numbers()).subspan(item->first, item->count))
            texels.push_back(texelOf(numbers));
    }
    return texels;
}

std::vector<glm::uvec4> treeTableOf(const CopyTree& tree) {
    constexpr unsigned octants = 8;
    std::vector<glm::uvec4> texels(1 + 2 * tree.states.size(), glm::uvec4(0));
    if (tree.motif)
        addMotif(*tree.motif, texels);
    const size_t firstCopy = texels.size();
    for (const auto& [map, state] : tree.copies)
        texels.insert(texels.end(), {texelOf(rowOf(map, 0)), texelOf(rowOf(map, 1)), texelOf(rowOf(map, 2)),
                                     glm::uvec4(state)});
    for (size_t i = 0; i < tree.states.size(); ++i) {
        const CopyTree::State& state = tree.states[i];
        const size_t firstNode = texels.size();
        for (unsigned octant = 0; octant < octants && state.root != CopyTree::none; ++octant)
            addInOrder(tree, state.root, octant, firstCopy, texels);
        texels[1 + 2 * i] = {firstNode, (texels.size() - firstNode) / octants, 0, 0};
        texels[2 + 2 * i] = texelOf(state.bound.size() / 2.0, 0);
    }
    return texels;
}

} // namespace gasket
