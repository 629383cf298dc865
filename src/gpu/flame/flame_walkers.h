#pragma once
// The interface to the back ends that play a flame.

#include "gpu/flame/flame_shader.h"
#include "gpu/flame/lives.h"

namespace gasket {

/// What plays a flame on the GPU, into a grid of cells. Each back end has its own.
class FlameWalkers {
public:
    virtual ~FlameWalkers() = default;

    /// Empties the grid. The walkers stay where they are.
    virtual void reset(Size cells) = 0;
    /// What can be run at once, with the grid of the last reset.
    virtual Capacity capacity() const = 0;
    virtual void play(FlameShader& shader, const FlameGrid& grid, std::span<const Stint> stints) = 0;
    /// Each cell's sum of colour, and its count.
    virtual const Target& sums() = 0;
};

/// Sets a stint's uniforms, as step.glsl takes them.
inline void setStint(const Program& program, const Stint& stint) {
    program.set("pointsEach", stint.points / stint.walkers);
    program.set("firstNew", stint.firstNew);
    program.set("renewal", stint.renewal);
    program.set("warmUp", stint.warmUp);
    program.set("steps", stint.steps);
    program.set("pointsOver", stint.points % stint.walkers);
    program.set("seed", stint.seed);
}

/// The compute back end's walkers add their points up, or list them for the processor to.
std::unique_ptr<FlameWalkers> makeAddingFlameWalkers(Programs& programs);
std::unique_ptr<FlameWalkers> makeListingFlameWalkers(Programs& programs);
/// Whether the driver's buffers are large enough for the counts of walkers that add.
bool addingFlameHolds(Size cells);
std::unique_ptr<FlameWalkers> makeRasterFlameWalkers(Programs& programs);

} // namespace gasket
