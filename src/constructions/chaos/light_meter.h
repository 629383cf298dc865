#pragma once
// Automatic exposure for the chaos game: predicts a view's density from its cover.

#include "figures/ifs/attractor.h"
#include "figures/ifs/cover.h"
#include "math/camera.h"

namespace gasket {

/// How the points are shared among a few hundred cells of the picture.
struct ShareGrid {
    struct Cell {
        double share = 0, pixels = 0;
    };

    explicit ShareGrid(Size size);
    /// Shares a point among the four nearest cells, so that the brightness does not jump as the figure moves.
    void add(Point pixel, double share, double pixels = 0);
    /// How widely the points are spread: the exponential of their entropy. The shares must add up to 1.
    double spreadPixels() const;

    Point corner;
    double side;
    size_t columns;
    std::vector<Cell> cells;
};

/// Predicts from the cover how bright the picture will be, before a point is plotted. Unlike a measurement
/// of the picture, the prediction has no noise, is the same for every tile, and moves smoothly with the view.
class LightMeter {
public:
    explicit LightMeter(const Attractor& attractor);

    /// Fills in the measure's estimates, from a cover of the whole picture.
    void read(const Cover& cover, const Graph& graph, Size size, Measure& measure) const;

private:
    double dimension_ = 0; ///< lit pixels grow as a piece's radius to this power
    double slope_ = 0;     ///< a typical pixel's share of a piece falls as its radius to this power
    double contrast_ = 1;  ///< as in Measure
    double unevenness_ = 0;
    bool isPredictable_ = true;
};

} // namespace gasket
