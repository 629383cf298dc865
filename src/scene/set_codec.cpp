// How a set and its copies are written.

#include "base/error.h"
#include "base/text.h"
#include "scene/codec.h"
#include "scene/limits.h"

#include <algorithm>

namespace gasket {
namespace {

struct TableField {
    const char* name;
    bool isNeeded;
    std::function<void(const Value&)> read;
};

template <class Member>
TableField tableField(const char* name, bool isNeeded, Member& member, const Range& range = {}) {
    return {name, isNeeded, [&member, range](const Value& value) { decode(value, range, member); }};
}

void decodeTable(const Value& table, const char* noun, const std::vector<TableField>& fields) {
    const std::string names =
        joined(mapped(fields, [](const TableField& field) { return std::string(field.name); }), ", ");
    if (table.kind != Value::Kind::Table)
        refuse("{} is a table, which takes {}", noun, names);
    for (const Setting& setting : table.fields) {
        const auto field = std::ranges::find(fields, setting.key, &TableField::name);
        if (field == fields.end())
            refuse("{} has no {}; it takes {}", noun, quote(setting.key), names);
        at(setting.key, [&] { field->read(setting.value); });
    }
    for (const TableField& field : fields)
        if (field.isNeeded && std::ranges::count(table.fields, field.name, &Setting::key) == 0)
            refuse("{} needs {}", noun, quote(field.name));
}

} // namespace

Value encode(const MadeSet::Copy& copy) {
    Settings table{{"of", encode(copy.of)}, {"map", encode(copy.map.coefficients)}};
    if (copy.map.weight != Number(1))
        table.push_back({"weight", encode(copy.map.weight)});
    return Value::ofTable(std::move(table));
}

void decode(const Value& value, const Range& range, MadeSet::Copy& copy) {
    decodeTable(value, "a copy",
                {tableField("of", true, copy.of), tableField("map", true, copy.map.coefficients, range),
                 tableField("weight", false, copy.map.weight, {1e-9, range.most})});
    if (copy.map.coefficients.size() != 6)
        refuse("map: has {}; a copy's map is [a, b, c, d, e, f]",
               counted(std::ssize(copy.map.coefficients), "number"));
}

Value encode(const MadeSet& set) {
    Settings table{{"name", encode(set.name)}};
    if (!set.shape.empty())
        table.push_back({"shape", encode(set.shape)});
    if (!set.seams.empty())
        table.push_back({"seams", encode(set.seams)});
    table.push_back({"copies", encode(set.copies)});
    return Value::ofTable(std::move(table));
}

void decode(const Value& value, const Range& range, MadeSet& set) {
    decodeTable(value, "a set",
                {tableField("name", true, set.name), tableField("shape", false, set.shape, range),
                 tableField("seams", false, set.seams, {1, limits::maps}),
                 tableField("copies", true, set.copies, range)});
}

} // namespace gasket
