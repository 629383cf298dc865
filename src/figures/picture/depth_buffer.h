#pragma once
// A software rasteriser for figures in space.

#include "figures/picture/motif.h"
#include "figures/picture/sample_grid.h"

#include <array>
#include <glm/gtc/type_precision.hpp>
#include <optional>
#include <span>
#include <vector>

namespace gasket {

/// The cells of a grid over the unit cube that a figure passes through.
struct Voxels {
    static constexpr int mostAcross = 32;

    int across = 1;
    std::vector<glm::u8vec3> all;
    /// The cells that can be seen from each octant, whose index has a bit set for each axis that it is high
    /// on.
    std::array<std::vector<glm::u8vec3>, 8> facing;
};

/// One tile of a picture of space: the nearest thing at each sample, and its colour. It lives on the
/// CPU so that the cover can ask it what is hidden, piece by piece.
class DepthBuffer : public SampleGrid {
public:
    /// Nearness in the upper half, so that the greater wins, and RGBA below. 0 is empty.
    using Sample = uint64_t;
    /// Samples across a voxel. Any more, and a wall of them could miss a sample.
    static constexpr double voxelWidth = 0.7;

    explicit DepthBuffer(const SampleGrid& grid) : SampleGrid(grid), samples_(grid.size().area()) {}

    /// False if everything in the box is hidden, or out of view.
    bool mayShow(const Box3& box) const;

    void addVoxels(const Affine3& cube, const Voxels& voxels, Colour colour);
    /// The points of `bound` at which no plane, as a row, is negative. Where the near cut opens it, it is
    /// solid.
    void addConvex(std::span<const glm::dvec4> planes, const Box3& bound, Colour colour);
    /// A line with round ends, or a ball.
    void addRod(Point3 from, Point3 to, double radius, Colour colour);
    void addTriangle(const Triangle& corners, Colour colour);

    const std::vector<Sample>& samples() const { return samples_; }
    /// What shows at a sample, if anything.
    std::optional<Point3> pointAt(glm::ivec2 sample) const;

private:
    void addShortRod(Point3 from, Point3 to, double radius, Colour colour);
    void put(int x, int y, double nearness, Sample ink);

    std::vector<Sample> samples_;
};

} // namespace gasket
