#pragma once
// Draws the user's marks on a slide: text, rings, arrows and lit pieces.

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

/// Marks that are anchored to the figure are drawn in each pane's pixels, and those anchored to the screen in
/// the whole picture's.
enum class MarkLayer { Figure, Screen };

/// Draws one layer's marks, and adds their grips in the whole picture's pixels.
void drawMarks(const Stage& stage, const MarkSheet& sheet, MarkLayer layer, std::vector<Grip>& grips);

/// The colour that a mark has, whether or not it was given one.
Colour colourOf(const Mark& mark, const Look& look);

} // namespace gasket
