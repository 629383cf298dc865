#pragma once
// The interface to the back ends that play the chaos game, and the sharing of points among patches.

#include "figures/picture/picture.h"
#include "gpu/device/program.h"

#include <memory>

namespace gasket {

/// How a measure's points are shared among its patches, and how far the plotting has got.
struct Plot {
    Box window;                 ///< the pixels that the density texture holds
    std::vector<int64_t> quota; ///< for each patch
    std::vector<float> weight;  ///< of one of its points
    int64_t points = 0;         ///< the sum of the quotas
    int64_t plotted = 0;
    double wholeWeight = 0; ///< that the whole picture will have when it is done

    uint64_t seed = 0;
    double softness = 0; ///< as in Measure

    /// Unless the measure sets the number, there are about `samples` points for each lit pixel.
    void share(const Measure& measure, double samples);
    /// Counts about `more` points as plotted, and returns how many of them fall to each patch.
    std::vector<int64_t> take(int64_t more);
    bool isDone() const { return plotted >= points; }
};

/// What plays the chaos game on the GPU. Each back end has its own.
class Walkers {
public:
    virtual ~Walkers() = default;

    /// Reseeds the walkers, so that what follows depends on nothing before it.
    virtual void restart() = 0;
    /// Plots about `points` more, spread evenly over the measure, and adds them to `density`.
    virtual void advance(const Measure& measure, Plot& plot, int64_t points, const Target& density) = 0;
    /// Points a second on the slowest machines that use this back end.
    virtual double leastRate() const = 0;
};

/// Walkers that are vertices, for OpenGL 3.3 and ES 3.0.
std::unique_ptr<Walkers> makeRasterWalkers(Programs& programs);
/// The walkers of the back end in use.
std::unique_ptr<Walkers> makeWalkers(Programs& programs);

} // namespace gasket
