#include "slide/overlay.h"

namespace gasket {
namespace {

/// Pixels.
constexpr double leastTextHeight = 4;

bool isLegible(const Writing& writing) {
    return writing.em * emsPerHeight >= leastTextHeight - 1e-9 && !writing.paragraph->source.empty();
}

} // namespace

Writing writingAt(Point place, Point pivot, std::shared_ptr<const Paragraph> paragraph, double height,
                  Paint paint) {
    const double em = height / emsPerHeight;
    const Point size = em * paragraph->size;
    return {std::move(paragraph), place + Point(-pivot.x, 1 - pivot.y) * size, em, paint};
}

void Overlay::outline(std::vector<Point> corners, double width, Paint paint) {
    if (corners.empty())
        return;
    corners.push_back(corners.front());
    add(Polyline{std::move(corners), width, paint});
}

void Overlay::ring(Point centre, double radius, double width, Paint paint) {
    add(Plate{.box = {centre - radius, centre + radius}, .rounding = radius, .rim = width, .paint = paint});
}

void Overlay::write(const Writing& writing) {
    if (isLegible(writing))
        add(writing);
}

void Overlay::writeOn(Colour backing, Point margin, const Writing& writing) {
    if (!isLegible(writing))
        return;
    constexpr float opacity = 0.82F; // the figure still shows faintly behind
    const Point reach = margin * writing.em * emsPerHeight;
    const Box box = writing.box();
    add(Plate{.box = {glm::round(box.low - reach), glm::round(box.high + reach)},
              .paint = {backing, opacity * writing.paint.opacity}});
    add(writing);
}

void Overlay::label(const Label& label) {
    const std::shared_ptr<const Paragraph> paragraph = paragraphOf(label.text);
    const double fitting = label.widest * emsPerHeight / std::max(1e-9, paragraph->size.x);
    write(writingAt(label.centre, Point(0.5), paragraph, std::floor(std::min(label.height, fitting)),
                    {label.colour}));
}

} // namespace gasket
