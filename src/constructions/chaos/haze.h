#pragma once

#include "figures/figure.h"

// Far down in a system whose maps overlap, the pieces lie thousands deep, and their details cancel. A sample
// of them would show a texture that is not there. So the measure is summed on a coarse grid, and each cell of
// that is drawn as one piece of a plain figure, a blot. docs/zoom.md has the method.
namespace gasket {

enum class Blot {
    Square, ///< the quickest for walkers to fill
    Tent,   ///< reaches to its neighbours' centres, so that no cell's edge shows
};

/// A figure, and the pieces of it that are in view.
struct Sight {
    const Attractor* attractor = nullptr;
    Cover cover;
};

class HazeFinder {
public:
    explicit HazeFinder(const Attractor& attractor);

    /// Blots that meet the goal. None if the figure has more in its window than a grid can hold.
    std::optional<Sight> find(const Cover& start, const Goal& goal, Purpose purpose, Blot blot);

private:
    const std::vector<std::vector<Point>>& points();

    const Attractor& attractor_;
    std::vector<std::vector<Point>> points_; ///< of each state's figure, made when first wanted
};

} // namespace gasket
