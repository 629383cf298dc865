#include "formats/gestures.h"

#include "base/error.h"
#include "compose/keys.h"
#include "formats/scene_file.h"
#include "formats/toml_reader.h"
#include "os/files.h"

namespace gasket {
namespace {

Value encodePoints(const std::vector<Point>& points) {
    return encode(mapped(points, [](Point point) { return placeOf(point); }));
}

std::vector<Point> decodePoints(const Value& value) {
    std::vector<Place> places;
    decode(value, {-100, 100}, places);
    return mapped(places, [](const Place& place) { return pointOf(place); });
}

void readGestureField(const Setting& field, Gesture& gesture) {
    if (field.key == "t")
        decode(field.value, {0, 86'400}, gesture.seconds);
    else if (field.key == "laser")
        gesture.laser = decodePoints(field.value);
    else if (field.key == "erase")
        gesture.erases = field.value.asFlag();
    else if (field.key == "stroke")
        gesture.stroke = decodePoints(field.value);
    else if (field.key == "line")
        gesture.line = decodePoints(field.value);
    else if (field.key == "blank")
        gesture.isBlank = field.value.asFlag();
    else
        gesture.changes.push_back({parameter(field.key).key, field.value, field.line});
}

void readGestures(std::string_view text, const std::string& name, std::vector<Gesture>& gestures) {
    for (const Setting& list : readToml(text, name)) {
        if (list.key != "gestures" || list.value.kind != Value::Kind::List)
            refuse("{}:{}: a file of gestures has only [[gestures]] tables", name, list.line);
        for (const Value& table : list.value.items) {
            Gesture& gesture = gestures.emplace_back();
            for (const Setting& field : table.fields)
                at(fmt::format("{}:{}: {}", name, field.line, field.key),
                   [&] { readGestureField(field, gesture); });
        }
    }
}

} // namespace

std::string textOfGesture(const Gesture& gesture) {
    Settings fields{{"t", encode(std::round(1000 * gesture.seconds) / 1000)}};
    if (gesture.laser)
        fields.push_back({"laser", encodePoints(*gesture.laser)});
    if (gesture.erases)
        fields.push_back({"erase", encode(true)});
    if (!gesture.line.empty())
        fields.push_back({"line", encodePoints(gesture.line)});
    if (!gesture.stroke.empty())
        fields.push_back({"stroke", encodePoints(gesture.stroke)});
    if (gesture.isBlank)
        fields.push_back({"blank", encode(*gesture.isBlank)});
    return "[[gestures]]\n" + tomlLinesOf(fields) + tomlLinesOf(gesture.changes);
}

std::vector<Gesture> gesturesIn(const Attachment& file) {
    std::vector<Gesture> gestures;
    // A part at a time, since a long take has more values than one TOML file may. Each keeps its lines'
    // numbers.
    constexpr size_t partBytes = 1U << 18U;
    const std::string text = decodeText(file.bytes());
    size_t lines = 0;
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view part = rest.substr(0, rest.find("\n[[gestures]]", partBytes));
        readGestures(std::string(lines, '\n').append(part), file.name(), gestures);
        lines += std::ranges::count(part, '\n');
        rest.remove_prefix(part.size());
    }
    std::ranges::stable_sort(gestures, {}, &Gesture::seconds);
    return gestures;
}

} // namespace gasket
