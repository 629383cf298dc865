#include "constructions/tiles/rims.h"

#include "figures/ifs/sets.h"
#include "image/nearest.h"

#include <numeric>

namespace gasket {
namespace {

using CellCounts = std::vector<int>;

/// Plays the game with one walker for each set, which moves to a copy of another's place.
std::vector<CellCounts> pointsInCells(const Prototiles& prototiles) {
    constexpr int pointsPerCell = 10; // a tile fills under half of its square, so hardly a cell is missed
    Graph graph = prototiles.graph;
    for (Graph::State& state : graph.states)
        for (Branch& branch : state.branches)
            branch.share = 1;
    spreadEvenly(graph);
    const int side = prototiles.rimSide();
    Random random(1);
    std::vector<Point> walkers;
    std::vector<Affine> toCells;
    for (int state = 0; state < std::ssize(graph.states); ++state) {
        walkers.push_back(graph.states[state].branches.empty() ? Point(0)
                                                               : randomPointOf(graph, state, random));
        toCells.push_back(scaling(side, Point(0)) * prototiles.fromRim(state).inverse());
    }
    std::vector counts(walkers.size(), CellCounts(size_t(side) * side));
    for (int round = 0; round < pointsPerCell * side * side; ++round)
        for (size_t state = 0; state < walkers.size(); ++state) {
            if (graph.states[state].branches.empty()) // a restricted game never gets there
                continue;
            const Branch& branch = rolledBranch(graph.states[state].branches, random.unit());
            walkers[state] = graph.maps[branch.map](walkers[branch.next]);
            const glm::ivec2 cell = glm::clamp(glm::ivec2(toCells[state](walkers[state])), 2, side - 3);
            ++counts[state][cell.y * side + cell.x];
        }
    return counts;
}

/// Where a tile has more than half of the ground. Neighbours that are found so neither overlap nor leave
/// gaps, however rough their rim is.
std::vector<bool> mostlyFilled(const CellCounts& counts, int side) {
    CellCounts around(counts.size()); // nine cells together have little noise
    for (int cell = side + 1; cell + side + 1 < std::ssize(counts); ++cell)
        for (const int row : {cell - side, cell, cell + side})
            around[cell] += counts[row - 1] + counts[row] + counts[row + 1];
    CellCounts sorted = around;
    std::ranges::sort(sorted);
    std::partial_sum(sorted.begin(), sorted.end(), sorted.begin());
    // A cell that has the middle one of all the points is full.
    const auto middle = std::ranges::lower_bound(sorted, sorted.back() / 2);
    const int full = middle == sorted.begin() ? 0 : *middle - *(middle - 1);
    return mapped(around, [&](int count) { return 2 * count > full; });
}

Rim rimOf(const std::vector<bool>& isInside, int side) {
    Rim rim{.side = side};
    std::vector<bool> isOnRim(isInside.size());
    for (int y = 1; y + 1 < side; ++y)
        for (int x = 1; x + 1 < side; ++x)
            if (const int cell = y * side + x; isInside[cell]) {
                isOnRim[cell] = !(isInside[cell - 1] && isInside[cell + 1] && isInside[cell - side] &&
                                  isInside[cell + side]);
                rim.extent.add((Point(x, y) + 0.5) / double(side));
            }
    const NearestCells nearest({side, side}, isOnRim);
    for (int y = 0; y < side; ++y)
        for (int x = 0; x < side; ++x) {
            const Point middle = Point(x, y) + 0.5;
            const double cells = glm::distance(nearest.nearestTo(middle), middle);
            rim.distances.push_back(
                static_cast<float>((0.5 + (isInside[y * side + x] ? cells : -cells)) / side));
        }
    return rim;
}

} // namespace

std::vector<Rim> rimsOf(const Prototiles& prototiles) {
    const int side = prototiles.rimSide();
    // Any other figure has no area, or is not evenly filled. It has every cell that it touches.
    const bool isTiling = std::abs(prototiles.graph.areaOfChildren() - 1) < 0.02;
    return mapped(pointsInCells(prototiles), [&](const CellCounts& counts) {
        return rimOf(isTiling ? mostlyFilled(counts, side)
                              : mapped(counts, [](int count) { return count > 0; }),
                     side);
    });
}

} // namespace gasket
