#pragma once
// Places the figure and the words side by side on a slide, or one above the other on a tall one.

#include "slide/titles.h"

namespace gasket {

/// The side that the scene's figure takes, to leave the other to words or to a plot.
Side figureSideOf(const Scene& scene);

/// How a slide shares the room between its headline and its caption. A figure at one side leaves a column for
/// words. In a tall picture that column goes under the figure, and takes its marks along.
class Columns {
public:
    Columns(const Scene& scene, Size size);
    /// For a pane, whose room is given.
    Columns(const Scene& scene, Size size, const Box& room);

    /// The box that a fitted figure fills.
    Box figure() const { return fitted_; }
    Box words() const { return words_.room; }
    Box page() const { return page_; }

    Point pixelOf(ScreenPlace place) const;
    /// The place within the picture that is nearest to the pixel, to three decimals.
    ScreenPlace placeAt(Point pixel) const;
    /// A width that is given as a share of the picture, in pixels, for a mark at that place.
    double widthOf(double share, const Anchor& anchor) const;

private:
    struct Column {
        Box room;
        double left = 0, right = 1; ///< in shares of a wide picture
    };

    const Column& columnOf(ScreenPlace place) const;

    Box page_; ///< the picture, less its margins
    Column figure_, words_;
    Box fitted_;
    bool isStacked_ = false;
};

} // namespace gasket
