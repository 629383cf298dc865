#pragma once
// Draws a limit set as a density, or as points.

#include "figures/curved/self_conformal.h"
#include "figures/figure.h"

namespace gasket {

/// Draws a limit set's even measure, as a chaos game would leave it.
class LimitSplatter {
public:
    explicit LimitSplatter(SelfConformal& copies) : copies_(copies) {}

    struct Wishes {
        std::vector<Colour> colours; ///< of the letters
        std::optional<int64_t> points;
        double pointWidth = 1; ///< if they are few
        double gain = 1;       ///< over the usual brightness
    };

    Picture draw(const Scene& scene, const View& view, Purpose purpose, const Wishes& wishes);

private:
    double typicalSum();

    SelfConformal& copies_;
    std::optional<double> typicalSum_;
};

} // namespace gasket
