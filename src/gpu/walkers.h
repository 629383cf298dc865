#pragma once

#include "figures/picture/picture.h"
#include "gpu/program.h"

namespace gasket {

/// How a measure's points are shared among its patches, and how far the plotting has got.
struct Plot {
    Box window;                 ///< the pixels that the density texture holds
    std::vector<int64_t> quota; ///< for each patch
    std::vector<float> weight;  ///< of one of its points
    int64_t points = 0;         ///< the sum of the quotas
    int64_t plotted = 0;
    double wholeWeight = 0; ///< that the whole picture will have when it is done

    double pointSize = 1;
    uint64_t seed = 0;
    double softness = 0; ///< as in Measure

    /// Unless the measure sets the number, there are about `samples` points for each lit pixel.
    void share(const Measure& measure, double samples);
    bool isDone() const { return plotted >= points; }
};

/// The pool of walkers on the GPU. They keep their places from one batch of points to the next.
class Walkers {
public:
    explicit Walkers(Programs& programs);

    /// Reseeds the walkers, so that what follows depends on nothing before it.
    void restart();
    /// Plots about `points` more, spread evenly over the measure, and adds them to `density`.
    void advance(const Measure& measure, Plot& plot, int64_t points, const Target& density);

private:
    struct Tile;
    struct Job {
        uint32_t tile, points;
    };
    struct Batch;

    void prepare(const Game& game, int walkers);
    void run(const Batch& batch, const Plot& plot, const Target& density);
    void walk(const Batch& batch, const Plot& plot);

    Programs& programs_;
    Buffer counters_{"counters"}, pool_{"walkers"}, maps_{"maps"}, jobs_{"jobs"};
    Rectangles tiles_;
    Game game_;
    std::string defines_;
    uint32_t counterRoom_ = 0;
    uint32_t count_ = 0;
    uint32_t next_ = 0;   ///< the walker whose turn it is
    uint32_t placed_ = 0; ///< those before this one are on the figure
    uint64_t dispatches_ = 0;
};

} // namespace gasket
