#include "constructions/space/voxels.h"

#include <utility>

namespace gasket {
namespace {

constexpr std::array gridSizes{1, 2, 3, 4, 6, 9, 12, 15, 18, 22, 27, Voxels::mostAcross};

/// Which cells of a grid over the unit cube are taken.
class CellSet {
public:
    explicit CellSet(int across) : across_(across), isTaken_(static_cast<size_t>(across) * across * across) {}

    glm::ivec3 cellOf(Point3 point) const { return point * double(across_); }
    bool has(glm::ivec3 cell) const {
        return glm::all(glm::lessThan(glm::uvec3(cell), glm::uvec3(across_))) && isTaken_[indexOf(cell)] != 0;
    }
    /// False if the point is outside the cube, or its cell was taken already.
    bool take(Point3 point) {
        if (!Box3{Point3(0), Point3(1)}.contains(point))
            return false;
        return std::exchange(isTaken_[indexOf(cellOf(point))], 1) == 0;
    }

private:
    int indexOf(glm::ivec3 cell) const { return (cell.z * across_ + cell.y) * across_ + cell.x; }

    int across_;
    std::vector<uint8_t> isTaken_;
};

/// The point's image. A map that hardly shrinks may not move it out of its cell, and is then taken again and
/// again.
Point3 outOfCell(const Affine3& map, Point3 point, int across) {
    constexpr double hardlyShrinking = 0.9;
    constexpr int mostSteps = 1000;
    const auto cellOf = [&](Point3 p) { return glm::floor(p * double(across)); };
    Point3 image = map(point);
    for (int step = 0; step < mostSteps && cellOf(image) == cellOf(point) && meanScale(map) > hardlyShrinking;
         ++step)
        image = map(image);
    return image;
}

/// A point in each cell that each state's figure reaches. Every map is tried on every point that finds a new
/// cell, so faint parts are found as surely as heavy ones, and overlaps cost nothing.
std::vector<std::vector<Point3>> pointsThroughout(const AttractorOf<Space>& attractor, const Affine3& cube,
                                                  int across) {
    const auto& states = attractor.graph.states;
    const Affine3 toCube = cube.inverse();
    // For each state, the maps by which other states hold a copy of it.
    std::vector<std::vector<std::pair<Affine3, size_t>>> uses(states.size());
    for (size_t state = 0; state < states.size(); ++state)
        for (const Branch& branch : states[state].branches)
            uses[branch.next].emplace_back(toCube * attractor.maps[branch.map] * cube, state);

    std::vector<std::vector<Point3>> points(states.size());
    std::vector<CellSet> taken(states.size(), CellSet(across));
    std::vector<std::pair<Point3, size_t>> waiting;
    const auto reach = [&](Point3 point, size_t state) {
        if (taken[state].take(point))
            waiting.emplace_back(points[state].emplace_back(point), state);
    };
    // A restricted game may not lead everywhere from one point, so the search starts in many places.
    constexpr size_t starts = 256;
    Random random(0);
    for (size_t i = 0; i < std::max(starts, states.size()); ++i)
        reach(toCube(pointByChance(attractor, static_cast<int>(i % states.size()), random)),
              i % states.size());
    while (!waiting.empty()) {
        const auto [point, state] = waiting.back();
        waiting.pop_back();
        for (const auto& [map, user] : uses[state])
            reach(user == state ? outOfCell(map, point, across) : map(point), user);
    }
    return points;
}

Voxels voxelsOf(const std::vector<Point3>& points, int across) {
    Voxels voxels{across};
    CellSet cells(across);
    for (const Point3 point : points)
        if (cells.take(point))
            voxels.all.emplace_back(cells.cellOf(point));
    // In the order of memory, so that neighbours are drawn together.
    std::ranges::sort(voxels.all, {}, [](glm::u8vec3 cell) { return cell.y << 16 | cell.z << 8 | cell.x; });
    for (const glm::u8vec3 cell : voxels.all) {
        std::array<int, 2> open{}; // a bit for each axis: on the low side, and on the high
        for (int axis = 0; axis < 3; ++axis)
            for (const int side : {0, 1}) {
                glm::ivec3 neighbour = cell;
                neighbour[axis] += 2 * side - 1;
                open[side] |= cells.has(neighbour) ? 0 : 1 << axis;
            }
        for (int octant = 0; octant < 8; ++octant)
            if (((open[1] & octant) | (open[0] & ~octant)) != 0)
                voxels.facing[octant].push_back(cell);
    }
    return voxels;
}

int finestGridOf(const AttractorOf<Space>& attractor) {
    // The work goes as the cells times the maps times the states.
    const bool isLarge = attractor.maps.size() * attractor.graph.states.size() > 64;
    return isLarge ? 15 : Voxels::mostAcross;
}

} // namespace

Point3 pointByChance(const AttractorOf<Space>& attractor, int state, Random& random) {
    constexpr int mostSteps = 400; // any word at all gives a point of the figure
    Affine3 word;
    for (int step = 0;
         step < mostSteps && meanScale(word) > 1e-4 && !attractor.graph.states[state].branches.empty();
         ++step) {
        const Branch& branch = rolledBranch(attractor.graph.states[state].branches, random.unit());
        word = word * attractor.maps[branch.map];
        state = branch.next;
    }
    return word(attractor.sample);
}

VoxelModel::VoxelModel(const AttractorOf<Space>& attractor) {
    const Box3& bound = attractor.graph.states[0].bound;
    cube_ = scaling(std::max({bound.size().x, bound.size().y, bound.size().z}), bound.low);
    const int finest = finestGridOf(attractor);
    for (const std::vector<Point3>& points : pointsThroughout(attractor, cube_, 2 * finest)) {
        grids_.emplace_back();
        for (const int across : gridSizes)
            if (across <= finest)
                grids_.back().push_back(voxelsOf(points, across));
    }
}

double VoxelModel::widestFor(const AttractorOf<Space>& attractor) {
    return finestGridOf(attractor) * DepthBuffer::voxelWidth;
}

const Voxels& VoxelModel::gridFor(int state, double width) const {
    const std::vector<Voxels>& grids = grids_[state];
    return *std::find_if(grids.begin(), grids.end() - 1,
                         [&](const Voxels& grid) { return grid.across * DepthBuffer::voxelWidth >= width; });
}

} // namespace gasket
