#include "formats/pasted/curves.h"

#include "base/error.h"
#include "compose/keys.h"
#include "constructions/curved/curved.h"

#include <algorithm>

namespace gasket {
namespace {

Value complexValue(const LinearForm::Coefficient& z) {
    if (z.im == Number())
        return encode(z.re);
    const bool isBelow = z.im.value() < 0;
    const Number size = calculated({}, isBelow ? '-' : '+', z.im);
    const std::string factor = isDecimal(size.text()) ? size.text() : "(" + size.text() + ")";
    return encode(fmt::format("{} {} {}*i", z.re.text(), isBelow ? '-' : '+', factor));
}

LinearForm realForm(double value) {
    return LinearForm::constant(Number(value));
}

/// A circle of curvature k and centre z, as the pair (k, kz). Descartes' theorem and the inversions of a
/// packing are linear in that pair, so it is held as a form with k as a variable's coefficient and kz as its
/// constant.
LinearForm circleForm(const Number& curvature, const LinearForm& timesCentre) {
    return LinearForm::constant(curvature) * LinearForm::variable("k") + timesCentre;
}

/// Swaps the smallest circle for the other one that touches the rest, until the first holds them all.
void reduceToRoot(std::vector<Number>& k) {
    constexpr int mostSwaps = 1000;
    for (int swaps = 0; swaps < mostSwaps; ++swaps) {
        std::ranges::sort(k, {}, &Number::value);
        const Number others = calculated(calculated(k[0], '+', k[1]), '+', k[2]);
        if (k[3].value() <= others.value())
            return;
        k[3] = calculated(calculated(others, '*', Number(2)), '-', k[3]);
    }
    refuse("these circles are more than the limit of {} steps from the largest of their packing", mostSwaps);
}

/// Places four circles with these curvatures so that all touch. The outer one is centred on the origin, and
/// the next lies on the x axis.
std::array<LinearForm, 4> touchingCircles(const std::vector<Number>& k) {
    const auto [a, b, c, d] = std::array{LinearForm::constant(k[0]), LinearForm::constant(k[1]),
                                         LinearForm::constant(k[2]), LinearForm::constant(k[3])};
    const LinearForm i = LinearForm::constant({}, Number(1));
    const auto besideAxis = [&, a = a, b = b](const LinearForm& own, const LinearForm& other, double side) {
        return (a - b + i * realForm(side) * (a + b + own - other)) / (a + b) - own / a;
    };
    return {circleForm(k[0], realForm(0)), circleForm(k[1], realForm(-1) - b / a),
            circleForm(k[2], besideAxis(c, d, 1)), circleForm(k[3], besideAxis(d, c, -1))};
}

} // namespace

Reading mobiusReading(const std::vector<Literal>& maps) {
    Value rows = Value::ofList({});
    for (const Literal& map : maps) {
        const std::vector<std::string> names = map.variables();
        const LinearForm below = map.form.divisor.empty() ? realForm(1) : LinearForm{map.form.divisor};
        if (names.empty() || map.form.terms.contains("~" + names[0]) || below.terms.contains("~" + names[0]))
            refuse("line {}: {} is not of the form (az + b)/(cz + d)", map.line, quote(map.text));
        rows.items.push_back(
            Value::ofList({complexValue(map.form.of(names[0])), complexValue(map.form.of("")),
                           complexValue(below.of(names[0])), complexValue(below.of(""))}));
    }
    Reading reading{.notes = {counted(std::ssize(maps), "Möbius map") + ", without their inverses"}};
    mobiusKey.set(reading.scene, rows);
    return reading;
}

std::optional<Reading> tracesReading(const Listing& listing) {
    constexpr std::string_view plainTraces = "write ta = 1.91 + 0.05i, tb = 3, and perhaps tab";
    constexpr std::array<std::string_view, 3> names{"ta", "tb", "tab"};
    const auto placeOf = [&](const Literal& value) -> size_t {
        return std::ranges::find(names, replaced(lowered(value.name), "_", "")) - names.begin();
    };
    if (std::ranges::none_of(listing.values, [&](const Literal& value) { return placeOf(value) == 0; }))
        return std::nullopt;
    listing.checked(plainTraces);
    std::vector<Value> traces(std::max<size_t>(listing.values.size(), 2));
    for (const Literal& value : listing.values) {
        const size_t place = placeOf(value);
        if (place >= std::min(traces.size(), names.size()) || !traces[place].text.empty() ||
            !value.isScalar() || !value.form.isConstant() || listing.values.size() < 2)
            refuseStray(value, plainTraces);
        traces[place] = complexValue(value.form.of(""));
    }
    Reading reading{.notes = {fmt::format("a group with {} traces", traces.size())}};
    tracesKey.set(reading.scene, Value::ofList(traces));
    return reading;
}

Reading packingReading(std::vector<Number> curvatures) {
    Number sum, squares;
    for (const Number& curvature : curvatures) {
        sum = calculated(sum, '+', curvature);
        squares = calculated(squares, '+', calculated(curvature, '*', curvature));
    }
    if (sum.value() <= 0 ||
        calculated(calculated(sum, '*', sum), '-', calculated(squares, '*', Number(2))) != Number())
        refuse("a row of 4 numbers is no map, and these are not the curvatures of circles that touch, "
               "such as -1 2 2 3: the square of their sum must be exactly twice the sum of their squares");
    reduceToRoot(curvatures);
    if (curvatures[0].value() >= 0)
        refuse("these circles pack a strip, which has no end; the outer curvature must be negative");

    // The mirror that is opposite a circle goes through the points where the other three touch.
    const std::array<LinearForm, 4> circles = touchingCircles(curvatures);
    const LinearForm half = (circles[0] + circles[1] + circles[2] + circles[3]) / realForm(2);
    std::vector<LinearForm> mirrors = mapped(circles, [&](const LinearForm& own) { return half - own; });
    // A mirror cannot be straight. The others and their images in it give the same figure.
    if (const LinearForm last = mirrors.back(); last.of("k").re == Number()) {
        mirrors.pop_back();
        for (const LinearForm& mirror : std::vector(mirrors))
            mirrors.push_back(mirror + realForm(2) * last);
    }
    std::vector<std::vector<Number>> rows;
    for (const LinearForm& mirror : mirrors) {
        const auto over = [&](const Number& part) {
            return simplified(calculated(part, '/', mirror.of("k").re));
        };
        rows.push_back({over(mirror.of("").re), over(mirror.of("").im), over(Number(1))});
    }
    Reading reading{.notes = {"a packing of circles, from four curvatures"}};
    for (const Setting& setting : Settings{{"mode", Value::ofText("removal")},
                                           {"removal.holes", encode(true)},
                                           {curvaturesKey.key, encode(true)},
                                           {mirrorsKey.key, encode(rows)}})
        apply(reading.scene, setting);
    return reading;
}

} // namespace gasket
