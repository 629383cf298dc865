#pragma once
// The chaos game in a compute shader, for OpenGL 4.3. The shader is walk.comp.

#include "gpu/flat/walkers.h"
#include "gpu/flat/word_table.h"

namespace gasket {

/// A pool of walkers, run by a compute shader. They keep their places from one batch of points to the next.
class ComputeWalkers : public Walkers {
public:
    /// Where a group of walkers counts its points. Both give the same counts.
    enum class Kernel { Global, Shared };

    /// With no kernel given, a short trial finds the faster, and how much to dispatch at once.
    explicit ComputeWalkers(Programs& programs, std::optional<Kernel> kernel = std::nullopt);

    void restart() override;
    void advance(const Measure& measure, Plot& plot, int64_t points, const Target& density) override;
    double leastRate() const override { return 1e8; }

    /// Points a second with the present kernel, on a figure that is all tiles.
    double trialRate();

private:
    struct Tile;
    struct Job {
        uint32_t tile, points;
    };
    struct Batch;

    void tune();
    void prepare(const Game& game, int walkers);
    /// Grows the pool. Walkers that are on the figure keep their places.
    void makeRoomFor(uint32_t walkers);
    void run(const Batch& batch, const Plot& plot, const Target& density);
    void walk(const Batch& batch, const Plot& plot);

    Programs& programs_;
    Buffer counters_{"counters"}, pool_{"walkers"}, maps_{"maps"}, jobs_{"jobs"};
    Instances tiles_;
    WordTable words_;
    Game game_;
    std::string defines_;
    Kernel kernel_;
    uint32_t groupsPerDispatch_ = 64;
    uint32_t counterRoom_ = 0;
    uint32_t poolRoom_ = 0;
    uint32_t count_ = 0;
    uint32_t next_ = 0;   ///< the walker whose turn it is
    uint32_t placed_ = 0; ///< those before this one are on the figure
    uint64_t batches_ = 0;
};

} // namespace gasket
