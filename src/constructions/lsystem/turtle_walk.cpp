#include "constructions/lsystem/turtle_walk.h"

#include "math/polygon.h"

namespace gasket {
namespace {

/// In an expansion of less than 2 to this power pixels, doubles place every line well within a pixel.
constexpr double log2LargestInDoubles = 34;
/// In pixels. A smaller expansion is drawn as one dot.
constexpr double radiusOfDots = 0.8;

Complex mixed(const std::array<Complex, 2>& along, const std::array<Complex, 2>& unit) {
    return along[0] * unit[0] + along[1] * unit[1];
}

std::array<Complex, 2> unitOf(const Expansion::Part& part, const std::array<Complex, 2>& unit) {
    return {unit[0] * part.stride[0], unit[1] * part.stride[1]};
}

double radiusOf(const Expansion& expansion, Complex unit) {
    return expansion.radius * unit.modulus();
}

void widen(Box& box, const Expansion& expansion, Complex origin, const std::array<Complex, 2>& unit,
           double smallest, size_t& visitsLeft) {
    const Point centre = pointOf(origin + mixed(expansion.centre, unit));
    const double radius = radiusOf(expansion, unit[0]);
    if (expansion.parts.empty()) {
        box.add(pointOf(origin));
        box.add(pointOf(origin + unit[expansion.heading]));
    } else if (radius < smallest || visitsLeft == 0) {
        box.add(centre);
    } else if (!box.contains(centre - radius) || !box.contains(centre + radius)) {
        --visitsLeft;
        for (const Expansion::Part& part : expansion.parts)
            widen(box, *part.drawing, origin + mixed(part.offset, unit), unitOf(part, unit), smallest,
                  visitsLeft);
    }
}

} // namespace

void TurtleWalk::draw(const Expansion& expansion, const TurtlePlacement& placement) {
    if (expansion.lines > 0)
        visitExactly(expansion, placement, {.latest = pen_.byRank[1][0]});
}

void TurtleWalk::visitExactly(const Expansion& expansion, const TurtlePlacement& placement,
                              const Paint& paint) {
    visits_ += 100;
    const Real size = lengthOf(placement.step[0]) * expansion.unit;
    if (log2Of(size) < log2LargestInDoubles)
        return visit(expansion, approximate(placement.origin),
                     {approximate(placement.step[0] * expansion.unit),
                      approximate(placement.step[1] * expansion.unit)},
                     paint);
    if (expansion.parts.empty()) {
        ExactPoint from = pointOf(placement.origin);
        ExactPoint to = pointOf(placement.origin + placement.step[expansion.heading] * expansion.unit);
        if (clipSegment(from, to, pen_.window))
            drawing_.stroke(approximate(from), approximate(to), pen_.width, inkOf(paint), pen_.window);
        return;
    }

    // Scaled down to this expansion's size, doubles can tell which parts are anywhere near the view.
    const Real shrink = 1 / size;
    const auto scaled = [](const ExactComplex& p, const Real& by) {
        return approximate(ExactComplex{withBits(p.re, 64), withBits(p.im, 64)} * by);
    };
    const Complex origin = scaled(placement.origin, shrink);
    const std::array unit{scaled(placement.step[0], expansion.unit * shrink),
                          scaled(placement.step[1], expansion.unit * shrink)};
    const double slack = 1e-12 + glm::length(pen_.window.high) * shrink.toDouble();
    for (const Expansion::Part& part : expansion.parts) {
        const std::array partUnit = unitOf(part, unit);
        const double radius = radiusOf(*part.drawing, partUnit[0]);
        if (gaveUp() || lengthOf(origin + mixed(part.offset, unit) + mixed(part.drawing->centre, partUnit)) >
                            radius + slack)
            continue;
        visitExactly(*part.drawing,
                     {placement.origin + placement.step[0] * part.exactOffset[0] +
                          placement.step[1] * part.exactOffset[1],
                      {placement.step[0] * part.exactStride[0], placement.step[1] * part.exactStride[1]}},
                     paintFor(expansion, part, radius * size.toDouble(), paint));
    }
}

void TurtleWalk::visit(const Expansion& expansion, Complex origin, std::array<Complex, 2> unit,
                       const Paint& paint) {
    const Point centre = pointOf(origin + mixed(expansion.centre, unit));
    const double radius = radiusOf(expansion, unit[0]);
    if (++visits_ > mostVisits || !(pen_.window.distanceTo(centre) <= radius))
        return;
    if (expansion.parts.empty())
        drawing_.stroke(pointOf(origin), pointOf(origin + unit[expansion.heading]), pen_.width, inkOf(paint),
                        pen_.window);
    else if (radius < radiusOfDots)
        drawing_.dot(centre, pen_.width, inkOf(paint));
    else if (paint.tint.isSettled() && pen_.byIndex.empty() &&
             pen_.window.encloses(Box::around(centre, radius)))
        addWhole(expansion, origin, unit, inkOf(paint));
    else
        for (const Expansion::Part& part : expansion.parts) {
            const std::array partUnit = unitOf(part, unit);
            visit(*part.drawing, origin + mixed(part.offset, unit), partUnit,
                  paintFor(expansion, part, paint.tint.isSettled() ? 0 : radiusOf(*part.drawing, partUnit[0]),
                           paint));
        }
}

[[gnu::flatten]] void TurtleWalk::addWhole(const Expansion& expansion, Complex origin,
                                           const std::array<Complex, 2>& unit, const Ink& ink) {
    for (const Expansion::Part& part : expansion.parts) {
        if (++visits_ > mostVisits)
            return;
        const Expansion& drawn = *part.drawing;
        const Complex start = origin + mixed(part.offset, unit);
        const std::array partUnit = unitOf(part, unit);
        if (drawn.parts.empty())
            drawing_.line(pointOf(start), pointOf(start + partUnit[drawn.heading]), pen_.width, ink);
        else if (radiusOf(drawn, partUnit[0]) < radiusOfDots)
            drawing_.dot(pointOf(start + mixed(drawn.centre, partUnit)), pen_.width, ink);
        else
            addWhole(drawn, start, partUnit, ink);
    }
}

TurtleWalk::Paint TurtleWalk::paintFor(const Expansion& whole, const Expansion::Part& part, double radius,
                                       Paint paint) const {
    paint.index = part.colour.applied(paint.index);
    if (whole.ranks > 1 && !paint.tint.isSettled()) {
        const std::vector<Colour>& colours =
            pen_.byRank[std::min<size_t>(whole.ranks, pen_.byRank.size() - 1)];
        paint.latest = colours[part.rank % colours.size()];
        paint.tint.choose(paint.latest, radius, pen_.tintScale);
    }
    return paint;
}

Ink TurtleWalk::inkOf(const Paint& paint) const {
    return {pen_.byIndex.empty() ? paint.tint.colour(paint.latest) : pen_.byIndex[paint.index], pen_.weight};
}

Box boundOf(const Expansion& expansion, const ExactComplex& step) {
    Box box;
    const Complex unit = approximate(step * expansion.unit);
    // A rough pass first, so that the fine one can skip all but the edges.
    for (const double resolution : {1e-2, 2e-4}) {
        size_t visitsLeft = 200'000;
        const Box rough = box;
        box = box.grown(-1e-2 * radiusOf(expansion, unit));
        if (expansion.lines > 0)
            widen(box, expansion, {}, {unit, unit}, resolution * radiusOf(expansion, unit), visitsLeft);
        if (visitsLeft == 0 && !rough.empty())
            return rough;
    }
    return box;
}

} // namespace gasket
