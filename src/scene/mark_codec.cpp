#include "scene/mark_codec.h"

#include "base/error.h"
#include "base/text.h"
#include "scene/limits.h"
#include "scene/parameter.h"

#include <algorithm>

namespace gasket {
namespace {

using MarkKind = Mark::Kind;

constexpr Range worldRange{-endless, endless};

constexpr unsigned bitOf(MarkKind kind) {
    return 1U << static_cast<unsigned>(kind);
}
constexpr unsigned texts = bitOf(MarkKind::Text), rings = bitOf(MarkKind::Ring),
                   arrows = bitOf(MarkKind::Arrow), pieces = bitOf(MarkKind::Piece);
constexpr unsigned pictures = bitOf(MarkKind::Picture);
constexpr unsigned inked = texts | rings | arrows | pieces, allMarks = inked | pictures;

struct MarkField {
    const char* name;
    unsigned kinds;
    bool isNeeded;
    /// None if the mark has no such thing.
    std::optional<Value> (*get)(const Mark& mark);
    std::function<void(Mark&, const Value&)> set;
};

Point pairFrom(const Value& value) {
    Place pair;
    decode(value, {-10, 10}, pair);
    if (pair.z)
        refuse("has 3 numbers; a place on the picture has two");
    return pointOf(pair);
}

Value encodePair(Point pair) {
    return encode(Place{Number(pair.x), Number(pair.y)});
}

std::optional<Value> worldAnchorOf(const Mark& mark) {
    const auto* place = std::get_if<Place>(&mark.at);
    return place == nullptr ? std::nullopt : std::optional(encode(*place));
}

std::optional<Value> screenAnchorOf(const Mark& mark) {
    const auto* place = std::get_if<ScreenPlace>(&mark.at);
    return place == nullptr ? std::nullopt : std::optional(encodePair(place->share));
}

void setWorldAnchor(Mark& mark, const Value& value) {
    decode(value, worldRange, mark.at.emplace<Place>());
}

void setAddress(Mark& mark, const Value& value) {
    mark.address = value.asText();
    if (!hasOnly(mark.address, "0123456789 "))
        refuse("{} is not an address, which is the numbers of corners or maps, such as 132",
               quote(mark.address));
}

const std::vector<std::string> alignNames{"center", "left"};

template <auto Member>
std::optional<Value> fieldOf(const Mark& mark) {
    return encode(mark.*Member);
}

template <auto Member>
MarkField optionalField(const char* name, unsigned kinds, Range range) {
    return {name, kinds, false, fieldOf<Member>,
            [range](Mark& mark, const Value& value) { decode(value, range, mark.*Member); }};
}

const std::vector<MarkField> markFields{
    {"text", texts, true, fieldOf<&Mark::text>, [](Mark& m, const Value& v) { m.text = v.asText(); }},
    {"file", pictures, true, fieldOf<&Mark::file>, [](Mark& m, const Value& v) { decode(v, {}, m.file); }},
    {"at", texts | rings | pictures, true, worldAnchorOf, setWorldAnchor},
    {"from", arrows, true, worldAnchorOf, setWorldAnchor},
    {"screen", texts | rings | arrows | pictures, true, screenAnchorOf,
     [](Mark& m, const Value& v) { m.at = ScreenPlace{pairFrom(v)}; }},
    {"to", arrows, true, fieldOf<&Mark::to>, [](Mark& m, const Value& v) { decode(v, worldRange, m.to); }},
    {"address", pieces, true, fieldOf<&Mark::address>, setAddress},
    {"offset", texts, false, [](const Mark& m) { return std::optional(encodePair(m.offset)); },
     [](Mark& m, const Value& v) { m.offset = pairFrom(v); }},
    optionalField<&Mark::width>("width", texts | pictures, {0.02, 1}),
    {"align", texts, false,
     [](const Mark& m) { return std::optional(encode(alignNames[static_cast<size_t>(m.align)])); },
     [](Mark& m, const Value& v) { m.align = Mark::Align(decodeChoice(v, alignNames)); }},
    optionalField<&Mark::colour>("color", inked, {}),
    optionalField<&Mark::size>("size", inked, {0.1, 10}),
    optionalField<&Mark::opacity>("opacity", allMarks, {0, 1}),
    optionalField<&Mark::step>("step", allMarks, {0, limits::steps}),
};

void setField(Mark& mark, const Setting& setting) {
    std::vector<std::string> offered;
    for (const MarkField& field : markFields) {
        if ((field.kinds & bitOf(mark.kind)) == 0)
            continue;
        if (setting.key == field.name)
            return at(setting.key, [&] { field.set(mark, setting.value); });
        offered.emplace_back(field.name);
    }
    refuse("a mark of kind {} has no {}; it takes {}", markKindNames[static_cast<size_t>(mark.kind)],
           quote(setting.key), joined(offered, ", "));
}

} // namespace

Value encode(const Mark& mark) {
    Settings table{{"kind", encode(markKindNames[static_cast<size_t>(mark.kind)])}};
    for (const MarkField& field : markFields) {
        const std::optional<Value> value =
            (field.kinds & bitOf(mark.kind)) == 0 ? std::nullopt : field.get(mark);
        if (value && (field.isNeeded || value != field.get(usualMark(mark.kind))))
            table.push_back({field.name, *value});
    }
    return Value::ofTable(std::move(table));
}

void decode(const Value& value, const Range& /*range*/, Mark& mark) {
    const auto isGiven = [&](std::string_view name) {
        return std::ranges::count(value.fields, name, &Setting::key) > 0;
    };
    if (!isGiven("kind"))
        refuse("a mark is a table with a kind, such as {{ kind = \"ring\", at = [0, 0] }}");
    const Value& kind = std::ranges::find(value.fields, "kind", &Setting::key)->value;
    mark = usualMark(MarkKind(at("kind", [&] { return decodeChoice(kind, markKindNames); })));
    for (const Setting& setting : value.fields)
        if (setting.key != "kind")
            setField(mark, setting);
    if (isGiven("screen") && (isGiven("at") || isGiven("from")))
        refuse("has both a world point and screen; it can be pinned to only one");
    for (const MarkField& field : markFields)
        if (field.isNeeded && (field.kinds & bitOf(mark.kind)) != 0 && field.get(mark) &&
            !isGiven(field.name))
            refuse("a mark of kind {} needs {}", kind.text, quote(field.name));
    if (mark.kind == MarkKind::Picture && !mark.file)
        refuse("a mark of kind picture needs the name of a file");
}

} // namespace gasket
