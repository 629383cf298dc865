#include "slide/overlay.h"

#include "base/overloaded.h"

namespace gasket {
namespace {

/// In pixels. Smaller text cannot be read.
constexpr double leastTextHeight = 4;

bool isLegible(const Writing& writing) {
    return writing.em * emsPerHeight >= leastTextHeight - 1e-9;
}

Plate circleOf(Point centre, double radius, double width, Paint paint) {
    return {.box = Box::around(centre, radius), .rounding = radius, .rim = width, .paint = paint};
}

void addPlainly(const Ring& ring, std::vector<Overlay::PlainElement>& plain) {
    plain.emplace_back(circleOf(ring.centre, ring.radius, ring.width + 2 * ring.halo.width, ring.halo.paint));
    plain.emplace_back(circleOf(ring.centre, ring.radius, ring.width, ring.paint));
}

void addPlainly(const Arrow& arrow, std::vector<Overlay::PlainElement>& plain) {
    const Point neck = arrow.neck();
    const Point barb = arrow.head.y * Point(-arrow.direction().y, arrow.direction().x);
    const std::vector<Point> head{arrow.tip, neck + barb, neck - barb, arrow.tip};
    plain.emplace_back(Polyline{{arrow.tail, neck}, arrow.width + 2 * arrow.halo.width, arrow.halo.paint});
    plain.emplace_back(Polyline{head, 2 * arrow.halo.width, arrow.halo.paint});
    plain.emplace_back(Polyline{{arrow.tail, neck}, arrow.width, arrow.paint});
    plain.emplace_back(Area{{head.begin(), head.end() - 1}, arrow.paint});
    plain.emplace_back(Polyline{head, 1, arrow.paint}); // which rounds its corners
}

} // namespace

std::vector<Overlay::PlainElement> Overlay::plainElements() const {
    std::vector<PlainElement> plain;
    for (const Element& element : elements)
        std::visit(Overloaded{[&](const Ring& ring) { addPlainly(ring, plain); },
                              [&](const Arrow& arrow) { addPlainly(arrow, plain); },
                              [&](const auto& other) { plain.emplace_back(other); }},
                   element);
    return plain;
}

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
    add(circleOf(centre, radius, width, paint));
}

void Overlay::writeAlways(const Writing& writing) {
    if (writing.paragraph->source.empty())
        return;
    const std::vector<FormulaColour> colours = coloursIn(*writing.paragraph);
    if (colours.empty())
        return add(writing);
    // A writing has one paint, so each colour of a formula becomes a writing of its own.
    const auto addPart = [&](std::optional<FormulaColour> colour) {
        Writing part = writing;
        part.paragraph = std::make_shared<Paragraph>(partIn(*writing.paragraph, colour));
        part.paint.colour = colour.value_or(writing.paint.colour);
        add(part);
    };
    addPart(std::nullopt);
    for (const FormulaColour& colour : colours)
        addPart(colour);
}

void Overlay::write(const Writing& writing) {
    if (isLegible(writing))
        writeAlways(writing);
}

void Overlay::writeOn(Colour backing, Point margin, const Writing& writing) {
    if (isLegible(writing))
        writeAlwaysOn(backing, margin, writing);
}

void Overlay::writeAlwaysOn(Colour backing, Point margin, const Writing& writing) {
    if (writing.paragraph->source.empty())
        return;
    constexpr float opacity = 0.82F; // the figure still shows faintly behind
    const Point reach = margin * writing.em * emsPerHeight;
    const Box box = writing.box();
    add(Plate{.box = {glm::round(box.low - reach), glm::round(box.high + reach)},
              .paint = {backing, opacity * writing.paint.opacity}});
    writeAlways(writing);
}

Writing writingOf(const Label& label) {
    const std::shared_ptr<const Paragraph> paragraph = paragraphOf(label.text);
    const double fitting = label.widest * emsPerHeight / std::max(1e-9, paragraph->size.x);
    return writingAt(label.centre, Point(0.5), paragraph, sharpHeight(std::min(label.height, fitting)),
                     {label.colour});
}

double sharpHeight(double height) {
    return height < leastTextHeight ? height : std::floor(height);
}

} // namespace gasket
