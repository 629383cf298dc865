#pragma once
// Draws a limit set as a density, or as points.

#include "figures/curved/cloud_cache.h"
#include "figures/curved/self_conformal.h"
#include "figures/figure.h"

namespace gasket {

/// Draws a limit set's even measure, as a chaos game would leave it.
class LimitSplatter {
public:
    explicit LimitSplatter(SelfConformal& copies)
        : copies_(copies), clouds_(std::make_shared<CloudCache>(copies.limit())) {}

    struct Wishes {
        std::vector<Colour> colours; ///< of the letters
        std::optional<int64_t> points;
        double pointWidth = 1; ///< if they are few
        double gain = 1;       ///< over the usual brightness
    };

    Picture draw(const Scene& scene, const View& view, Purpose purpose, const Wishes& wishes);

private:
    double typicalSum();
    SplattedMeasure measureOf(const Splats& splats, const View& view, const Box& window, bool isExact,
                              const Wishes& wishes, uint64_t seed);

    SelfConformal& copies_;
    std::shared_ptr<CloudCache> clouds_;
    std::optional<double> typicalSum_;
};

} // namespace gasket
