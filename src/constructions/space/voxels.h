#pragma once
// Voxel grids of an attractor in space, from which its smallest pieces are drawn.

#include "figures/ifs/attractor.h"

namespace gasket {

/// A point of the figure that a piece in this state holds, drawn by its measure.
Point3 pointByChance(const AttractorOf<Space>& attractor, int state, Random& random);

/// The figure on grids of several sizes, for drawing the pieces that are a few samples across.
///
/// They are fixed to the figure and have no chance in them, so nothing sparkles as it turns.
class VoxelModel {
public:
    explicit VoxelModel(const AttractorOf<Space>& attractor);

    /// From the unit cube, which the grids divide, to the world.
    const Affine3& cube() const { return cube_; }
    /// Samples across the widest cube that a grid can fill.
    double widest() const { return grids_[0].back().across * DepthBuffer::voxelWidth; }
    /// The same, without making the grids.
    static double widestFor(const AttractorOf<Space>& attractor);
    /// The coarsest grid that leaves no gaps in a cube of this width.
    const Voxels& gridFor(int state, double width) const;

private:
    Affine3 cube_;
    std::vector<std::vector<Voxels>> grids_; ///< for each state
};

} // namespace gasket
