#pragma once

#include "slide/columns.h"
#include "slide/stage.h"

namespace gasket {

/// Where a mark was drawn, for a pointer to find it.
struct Grip {
    enum class Part { Whole, Tail, Head };

    size_t mark = 0;
    Part part = Part::Whole;
    std::vector<Point> outline; ///< a polygon, a line or a point
};

/// A picture's marks. The stage's pane has its corner at `corner` of a picture of this size.
struct MarkSheet {
    const std::vector<Mark>& marks;
    Size size;
    Columns columns;
    Point corner{0};
};

/// Over the stage's pane, in its pixels.
std::vector<Grip> drawFigureMarks(const Stage& stage, const MarkSheet& sheet);
/// Over the whole picture, in its pixels.
std::vector<Grip> drawScreenMarks(const Stage& stage, const MarkSheet& sheet);

/// The colour that a mark has, whether or not it was given one.
Colour colourOf(const Mark& mark, const Look& look);

} // namespace gasket
