#include "film/sliding.h"

#include "figures/ifs/attractor.h"

#include <numbers>

namespace gasket {
namespace {

std::optional<Value> interpolatedNumbers(const Parameter& known, const Value& from, const Value& to,
                                         double share) {
    if (from == to)
        return from;
    if (known.sliding == Sliding::Complex && from.kind != Value::Kind::List && to.kind != Value::Kind::List) {
        const Complex first = ComplexNumber(from.text).value();
        const Complex last = ComplexNumber(to.text).value();
        return encode(ComplexNumber(first + (last - first) * share, 15));
    }
    if (from.kind != to.kind || from.items.size() != to.items.size())
        return std::nullopt;
    if (from.kind == Value::Kind::Number) {
        const double a = from.asNumber().value(), b = to.asNumber().value();
        const bool isCount = known.sliding == Sliding::Geometric;
        const double between = isCount ? a * std::pow(b / a, share) : glm::mix(a, b, share);
        if (!std::isfinite(between))
            return std::nullopt;
        return Value::ofNumber(
            Number(isCount || known.kind == Parameter::Kind::Whole ? std::round(between) : between));
    }
    if ((from.kind != Value::Kind::List && from.kind != Value::Kind::Table) ||
        !std::ranges::equal(from.fields, to.fields, {}, &Setting::key, &Setting::key))
        return std::nullopt;

    // A list has only items, and a table only fields.
    Value between = from;
    const bool isList = from.kind == Value::Kind::List;
    for (size_t i = 0; i < from.items.size() + from.fields.size(); ++i) {
        Value& part = isList ? between.items[i] : between.fields[i].value;
        std::optional<Value> moved =
            interpolatedNumbers(known, part, isList ? to.items[i] : to.fields[i].value, share);
        if (!moved)
            return std::nullopt;
        part = std::move(*moved);
    }
    return between;
}

/// Any linear map is a stretch and then a turn. The angle of that turn.
double turnOf(const Affine& map) {
    return std::atan2(map.c - map.b, map.a + map.d);
}

/// The mean of the figure's points, which the weighted mean of the maps holds still.
Point barycentreOf(const std::vector<Map>& rows) {
    std::array<double, 6> sums{};
    const auto weightOf = [](const Map& row) { return std::max(0.0, row.weight.value()); };
    const double total = totalOf(rows, weightOf);
    for (const Map& row : rows)
        for (size_t i = 0; i < sums.size(); ++i)
            sums[i] += row.coefficients[i].value() * weightOf(row) / total;
    const auto point = Affine{sums[0], sums[1], sums[2], sums[3], sums[4], sums[5]}.fixedPoint<Point>();
    return glm::length(point) < limits::coordinate ? point : Point(0);
}

} // namespace

Affine interpolatedMap(const Affine& from, const Affine& to, Point middle, double share) {
    // A mirror is taken out first if both have one. If only one has, the copy must pass through being flat.
    const Affine mirror =
        from.determinant() < 0 && to.determinant() < 0 ? Affine{1, 0, 0, -1, 0, 0} : Affine{};
    const bool flips = from.determinant() * to.determinant() < 0;
    const double first = flips ? 0 : turnOf(from * mirror), last = flips ? 0 : turnOf(to * mirror);
    const Affine p = turnBy(-first) * from, q = turnBy(-last) * to;
    const Affine stretch{glm::mix(p.a, q.a, share), glm::mix(p.b, q.b, share), glm::mix(p.c, q.c, share),
                         glm::mix(p.d, q.d, share)};
    Affine map = turnBy(first + share * std::remainder(last - first, 2 * std::numbers::pi)) * stretch;
    const Point offset = glm::mix(from(middle), to(middle), share) - map(middle);
    map.e = offset.x;
    map.f = offset.y;
    return map;
}

std::optional<Value> interpolated(const Parameter& key, const Value& from, const Value& to, double share) {
    std::optional<Value> plain =
        key.sliding == Sliding::None ? std::nullopt : interpolatedNumbers(key, from, to, share);
    if (!plain || key.sliding != Sliding::Maps || from.items.empty())
        return plain;
    std::vector<Map> first, last, between;
    decode(from, key.range, first);
    decode(to, key.range, last);
    decode(*plain, key.range, between);
    if (first[0].dimension() == 3)
        return plain;
    const Point middle = glm::mix(barycentreOf(first), barycentreOf(last), share);
    for (size_t i = 0; i < between.size(); ++i)
        if (affineOf(first[i]) != affineOf(last[i]))
            between[i] = mapOf(interpolatedMap(affineOf(first[i]), affineOf(last[i]), middle, share),
                               between[i].weight);
    return encode(between);
}

} // namespace gasket
