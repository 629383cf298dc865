#pragma once

#include "gpu/flame/flame_shader.h"

namespace gasket {

/// Steps that a flame's walker takes before its points count. flam3 takes 15, but then keeps it far longer.
constexpr int flameWarmUp = 40;

/// What plays a flame on the GPU, into a grid of cells. Each back end has its own.
class FlameWalkers {
public:
    struct Job {
        const FlameGame::Piece& piece;
        Affine pixelsToCells;
        int64_t points;
        uint64_t seed;
    };

    virtual ~FlameWalkers() = default;

    /// Empties the grid, and forgets the flame.
    virtual void reset(Size cells) = 0;
    virtual void play(FlameShader& shader, const Job& job) = 0;
    /// Each cell's sum of colour, and its count.
    virtual const Target& sums() = 0;
};

/// Whether the driver's buffers are large enough for the compute back end's counts.
bool computeFlameHolds(Size cells);
std::unique_ptr<FlameWalkers> makeComputeFlameWalkers(Programs& programs);
std::unique_ptr<FlameWalkers> makeRasterFlameWalkers(Programs& programs);

} // namespace gasket
