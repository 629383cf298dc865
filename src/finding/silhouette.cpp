#include "finding/silhouette.h"

#include "base/random.h"
#include "figures/ifs/attractor.h"

#include <algorithm>
#include <numeric>

namespace gasket {
namespace {

constexpr int gridSide = 100; ///< with an empty cell on each side
constexpr std::array neighbourSteps{-gridSide - 1, -gridSide, -gridSide + 1, -1, 1,
                                    gridSide - 1,  gridSide,  gridSide + 1};
constexpr int noCopy = -1, severalCopies = -2;

/// It erases the cells as it goes.
size_t largestPartOf(std::vector<int>& cells) {
    size_t largest = 0;
    std::vector<int> part;
    for (int start = 0; start < std::ssize(cells); ++start) {
        if (std::exchange(cells[start], noCopy) == noCopy)
            continue;
        part.assign(1, start);
        for (size_t i = 0; i < part.size(); ++i)
            for (const int step : neighbourSteps)
                if (std::exchange(cells[part[i] + step], noCopy) != noCopy)
                    part.push_back(part[i] + step);
        largest = std::max(largest, part.size());
    }
    return largest;
}

} // namespace

Silhouette silhouetteOf(std::span<const Speck> specks, const Box& box) {
    const double extent = std::max(box.size().x, box.size().y);
    if (!(extent > 0 && std::isfinite(extent)))
        return {};
    constexpr double cellsAcross =
        gridSide - 2.137; // not a round number, or a figure's own lines would lie on the grid's
    std::vector cells(size_t{gridSide} * gridSide, noCopy);
    for (const Speck& speck : specks) {
        if (!box.contains(speck.at))
            continue;
        const glm::ivec2 place = (speck.at - box.low) * (cellsAcross / extent) + 1.07;
        int& cell = cells[place.y * gridSide + place.x];
        cell = cell == noCopy || cell == static_cast<int>(speck.copy) ? static_cast<int>(speck.copy)
                                                                      : severalCopies;
    }
    double inked = 0;
    double inner = 0;
    for (int cell = 0; cell < std::ssize(cells); ++cell)
        if (cells[cell] != noCopy) {
            ++inked;
            inner +=
                std::ranges::none_of(neighbourSteps, [&](int step) { return cells[cell + step] == noCopy; })
                    ? 1
                    : 0;
        }
    if (inked == 0)
        return {};
    const auto shared = static_cast<double>(std::ranges::count(cells, severalCopies));
    return {.fill = inked / (cellsAcross * cellsAcross),
            .squareness = std::min(box.size().x, box.size().y) / extent,
            .wholeness = static_cast<double>(largestPartOf(cells)) / inked,
            .solidity = inner / inked,
            .overlap = shared / inked};
}

std::vector<double> evenChancesOf(const std::vector<Affine>& maps) {
    const auto scaleOf = [](const Affine& map) { // a flat map counts as a tenth as wide as it is long
        return std::max(std::sqrt(std::abs(map.determinant())), std::sqrt(0.1) * largestScale(map));
    };
    const std::vector<double> scales = mapped(maps, scaleOf);
    const double dimension = moranDimension(scales, 4);
    return mapped(scales, [&](double scale) { return std::pow(scale, dimension); });
}

Silhouette silhouetteOf(const std::vector<Affine>& maps) {
    constexpr size_t count = 24'000; // five for each cell of a figure that fills half of the grid
    // A table of rolls is quicker than a search among the chances.
    constexpr double rollsInAll = 2000;
    std::vector<size_t> rolls;
    const std::vector<double> chances = evenChancesOf(maps);
    for (size_t i = 0; i < maps.size(); ++i)
        rolls.insert(rolls.end(), 1 + static_cast<size_t>(rollsInAll * chances[i] + 0.137), i);
    Random random(1);
    std::vector<Speck> specks(count);
    auto walker = maps[0].fixedPoint<Point>();
    Box box;
    for (Speck& speck : specks) {
        const size_t copy = rolls[random.below(rolls.size())];
        walker = maps[copy](walker);
        speck = {walker, copy};
        box.add(walker);
    }
    return silhouetteOf(specks, box.grown(1e-6 * box.radius()));
}

Point middleOf(const std::vector<Affine>& maps) {
    Affine mean{0, 0, 0, 0, 0, 0};
    for (const Affine& map : maps)
        forEachEntry<Plane>([&](int row, int column) {
            mean.at(row, column) += map.at(row, column) / static_cast<double>(maps.size());
        });
    return mean.fixedPoint<Point>();
}

std::vector<Affine> justTouching(const std::vector<Affine>& maps) {
    const Point middle = middleOf(maps);
    // Scales are raised to a power, so all stay below 1, and a spiral's main map changes least.
    const auto raised = [&](double power) {
        return mapped(maps, [&](const Affine& map) {
            const double factor = std::pow(largestScale(map), power - 1);
            return map * scaling(factor, (1 - factor) * middle);
        });
    };
    double joined = 0.6;
    double apart = 1.5;
    for (int halving = 0; halving < 5; ++halving) {
        const double power = (joined + apart) / 2;
        (silhouetteOf(raised(power)).isJoined() ? joined : apart) = power;
    }
    // The grid joins what is a cell apart, and this closes that gap.
    constexpr double closer = 0.985;
    return raised(closer * joined);
}

} // namespace gasket
