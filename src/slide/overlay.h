#pragma once
// What is drawn over a figure: words, marks and teaching aids. It is in pixels, with y up. The GPU, SVG and
// PDF each draw these elements, and know nothing of what they stand for.

#include "figures/picture/picture.h"
#include "text/paragraph.h"

#include <variant>

namespace gasket {

struct Paint {
    Colour colour{1};
    float opacity = 1;
};

/// A line through the points, with round ends and joins.
struct Polyline {
    std::vector<Point> points;
    double width = 1;
    Paint paint;
};

/// The inside of a convex polygon.
struct Area {
    std::vector<Point> corners;
    Paint paint;
};

/// An upright rectangle with rounded corners, or a circle.
struct Plate {
    Box box;
    double rounding = 0;
    double rim = 0; ///< the width of a line along its edge; 0 fills it
    Paint paint;
};

/// A border in the background's colour, which keeps a mark apart from the figure.
struct Halo {
    double width = 0;
    Paint paint;
};

struct Ring {
    Point centre{0};
    double radius = 0, width = 1;
    Paint paint;
    Halo halo;
};

struct Arrow {
    Point tail{0}, tip{0};
    double width = 1;
    Point head{0}; ///< its length, and half of its width
    Paint paint;
    Halo halo;

    Point direction() const { return glm::normalize(tip - tail); }
    Point neck() const { return tip - head.x * direction(); }
};

struct Writing {
    std::shared_ptr<const Paragraph> paragraph;
    Point corner{0}; ///< the top left one
    double em = 1;
    Paint paint;

    Box box() const {
        return {corner - Point(0, em * paragraph->size.y), corner + Point(em * paragraph->size.x, 0)};
    }
};

/// Text whose `pivot` lies at `place`. The pivot goes from (0, 0) at the bottom left of its box to (1, 1).
Writing writingAt(Point place, Point pivot, std::shared_ptr<const Paragraph> paragraph, double height,
                  Paint paint);

struct Overlay {
    using Element = std::variant<Polyline, Area, Plate, Ring, Arrow, Writing, Sprites>;
    using PlainElement = std::variant<Polyline, Area, Plate, Writing, Sprites>;
    std::vector<Element> elements; ///< each over those before

    /// The elements with each ring and arrow broken into lines and areas, for SVG and PDF. The GPU draws each
    /// in one pass.
    std::vector<PlainElement> plainElements() const;

    void add(Element element) { elements.push_back(std::move(element)); }
    void line(Point from, Point to, double width, Paint paint) { add(Polyline{{from, to}, width, paint}); }
    void outline(std::vector<Point> corners, double width, Paint paint);
    void disc(Point centre, double radius, Paint paint) { ring(centre, radius, 0, paint); }
    void ring(Point centre, double radius, double width, Paint paint);
    // These two are for a figure's labels, and leave out any that are too small to read.
    void write(const Writing& writing);
    /// On a plate of this colour, which reaches `margin` heights of the text beyond it.
    void writeOn(Colour backing, Point margin, const Writing& writing);
    // These two are for the user's own words, which are drawn however small the picture makes them.
    void writeAlways(const Writing& writing);
    void writeAlwaysOn(Colour backing, Point margin, const Writing& writing);
};

/// The label's text, made smaller if it is too wide.
Writing writingOf(const Label& label);
/// A text's height in whole pixels, unless it is so small that rounding would take much of it.
double sharpHeight(double height);

} // namespace gasket
