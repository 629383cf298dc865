#include "constructions/space/copy_trees.h"

#include "constructions/space/voxels.h"

#include <map>

namespace gasket {
namespace {

/// Words are made this small, so three trees reach from hundreds of samples to one. The sponge has 400 such
/// words, whose tree stays in a GPU's nearest cache.
constexpr double wordScale = 1 / 8.0;
/// In all states together. They take 2 MB on the GPU.
constexpr size_t mostWords = 4096;

/// Copies that together are the state's figure. The largest is split until none is above `scale`.
std::vector<CopyTree::Copy> wordsOf(const GraphOf<SpaceAffine>& graph, int state, double scale) {
    std::multimap<double, CopyTree::Copy> byScale;
    const auto split = [&](const CopyTree::Copy& word) {
        for (const Branch& branch : graph.states[word.state].branches) {
            const Affine3 longer = word.map * graph.maps[branch.map];
            byScale.insert({largestScale(longer), {longer, branch.next}});
        }
    };
    const size_t most = mostWords / graph.states.size();
    split({{}, state});
    while (!byScale.empty() && byScale.rbegin()->first > scale * (1 + 1e-6) && byScale.size() < most)
        split(byScale.extract(std::prev(byScale.end())).mapped());
    return mapped(byScale, [](const auto& entry) { return entry.second; });
}

void sortAlong(std::span<CopyTree::Node> leaves, int axis) {
    std::ranges::stable_sort(leaves, {}, [&](const CopyTree::Node& leaf) { return leaf.box.centre()[axis]; });
}

Box3 around(Box3 box, const Box3& other) {
    box.add(other.low);
    box.add(other.high);
    return box;
}

struct Split {
    double cost = endless;
    int axis = 0;
    size_t lowerCount = 1;
};

/// By the surface area heuristic: the chance that a ray meets a box goes as the box's area.
Split cheapestSplitOf(std::span<CopyTree::Node> leaves) {
    const auto costOf = [](const Box3& box, size_t count) {
        const Point3 size = box.size() + 1e-3; // rays are a sample thick, so they meet even a line
        return (size.x * size.y + size.y * size.z + size.z * size.x) * static_cast<double>(count);
    };
    Split best;
    std::vector<double> upperCosts(leaves.size());
    for (int axis = 0; axis < 3; ++axis) {
        sortAlong(leaves, axis);
        Box3 upper;
        for (size_t i = leaves.size() - 1; i > 0; --i) {
            upper = around(upper, leaves[i].box);
            upperCosts[i] = costOf(upper, leaves.size() - i);
        }
        Box3 lower;
        for (size_t count = 1; count < leaves.size(); ++count) {
            lower = around(lower, leaves[count - 1].box);
            // Copies that lie in one place cost the same however they are split, and would make a chain.
            const bool isLopsided = 16 * std::min(count, leaves.size() - count) < leaves.size();
            if (const double cost = costOf(lower, count) + upperCosts[count]; cost < best.cost && !isLopsided)
                best = {cost, axis, count};
        }
    }
    return best;
}

/// Adds the nodes over these leaves, and returns the index of their root.
int addNodes(std::span<CopyTree::Node> leaves, std::vector<CopyTree::Node>& nodes) {
    CopyTree::Node node = leaves[0];
    if (leaves.size() > 1) {
        const Split split = cheapestSplitOf(leaves);
        sortAlong(leaves, split.axis);
        const int lower = addNodes(leaves.first(split.lowerCount), nodes);
        const int upper = addNodes(leaves.subspan(split.lowerCount), nodes);
        node = {.box = around(nodes[lower].box, nodes[upper].box),
                .lower = lower,
                .upper = upper,
                .axis = split.axis};
    }
    nodes.push_back(node);
    return static_cast<int>(nodes.size()) - 1;
}

CopyTree treeOf(const AttractorOf<Space>& attractor, const GraphOf<SpaceAffine>& graph, double scale) {
    const Box3& whole = graph.states[0].bound;
    CopyTree tree{.toWorld = scaling(std::max(whole.radius(), 1e-30), whole.centre())};
    const Affine3 fromWorld = tree.toWorld.inverse();
    Random random(0);
    for (int state = 0; state < std::ssize(graph.states); ++state) {
        std::vector<CopyTree::Node> leaves;
        for (const auto& [map, next] : wordsOf(graph, state, scale)) {
            leaves.push_back({.box = Parallelepiped(fromWorld * map, graph.states[next].bound).bound(),
                              .copy = static_cast<int>(tree.copies.size())});
            tree.copies.push_back({fromWorld * map * tree.toWorld, next});
            tree.largestScale = std::max(tree.largestScale, largestScale(map));
        }
        tree.states.push_back({.bound = Parallelepiped(fromWorld, graph.states[state].bound).bound(),
                               .sample = fromWorld(pointByChance(attractor, state, random)),
                               .root = leaves.empty() ? CopyTree::none : addNodes(leaves, tree.nodes)});
    }
    return tree;
}

} // namespace

CopyTree limitTreeOf(const AttractorOf<Space>& attractor) {
    return treeOf(attractor, attractor.graph, wordScale);
}

CopyTree motifTreeOf(const AttractorOf<Space>& attractor, const GraphOf<SpaceAffine>& graph,
                     const Motif& motif) {
    CopyTree tree = treeOf(attractor, graph, endless);
    tree.motif = transformed(motif, tree.toWorld.inverse());
    return tree;
}

} // namespace gasket
