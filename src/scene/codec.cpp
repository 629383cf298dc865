#include "scene/codec.h"

#include "base/error.h"
#include "base/text.h"
#include "scene/gradient.h"
#include "scene/limits.h"

#include <algorithm>

namespace gasket {
namespace {

std::string boundText(double bound) {
    const bool whole = bound == std::floor(bound) && std::abs(bound) < 1e9;
    return whole ? grouped(static_cast<long long>(bound)) : Number(bound).text();
}

/// The items of a list, or the parts of text such as "0.5,0".
std::vector<Value> partsOf(const Value& value, std::string_view separators) {
    if (value.kind == Value::Kind::List)
        return value.items;
    return mapped(wordsOf(value.text, separators),
                  [](std::string_view word) { return Value::ofText(std::string(word)); });
}

/// A row has one length in the plane, and another in space.
std::vector<Number> decodeRow(const Value& value, const Range& range, size_t flat, size_t inSpace,
                              const char* form) {
    const std::vector<Value> parts = partsOf(value, ",");
    if (parts.size() != flat && parts.size() != inSpace)
        refuse("has {}; {}{}", counted(std::ssize(parts), "number"), form,
               parts.size() > flat ? " (write decimals with a point, not a comma)" : "");
    return mapped(parts, [&](const Value& part) { return decodeNumber(part, range); });
}

} // namespace

Number decodeNumber(const Value& value, const Range& range) {
    Number number = value.asNumber();
    if (!(number.value() >= range.least && number.value() <= range.most))
        refuse("{} is out of range; the limits are {} and {}", quote(number.text()), boundText(range.least),
               boundText(range.most));
    return number;
}

Value encode(bool flag) {
    return Value::ofFlag(flag);
}
Value encode(double real) {
    return encode(Number(real));
}
Value encode(const Number& number) {
    return Value::ofNumber(number);
}
Value encode(const std::string& text) {
    return Value::ofText(text);
}
Value encode(const Colour& colour) {
    return encode(hexOf(colour));
}
Value encode(const Palette& palette) {
    if (!palette.stops.empty())
        return encode(mapped(palette.stops, [](const Stop& stop) { return textOf(stop); }));
    return palette.name.empty() ? encode(palette.ramp) : encode(palette.name);
}
Value encode(const Size& size) {
    return Value::ofList({encode(size.width), encode(size.height)});
}
Value encode(const Place& place) {
    Value list = Value::ofList({});
    for (int axis = 0; axis < place.dimension(); ++axis)
        list.items.push_back(encode(place.at(axis)));
    return list;
}
Value encode(const Map& map) {
    Value row = encode(map.coefficients);
    row.items.push_back(encode(map.weight));
    return row;
}

void decode(const Value& value, const Range& /*range*/, bool& flag) {
    flag = value.asFlag();
}
void decode(const Value& value, const Range& range, double& real) {
    real = decodeNumber(value, range).value();
}
void decode(const Value& value, const Range& range, Number& number) {
    number = decodeNumber(value, range);
}
void decode(const Value& value, const Range& /*range*/, std::string& text) {
    text = value.asText();
}
void decode(const Value& value, const Range& /*range*/, Colour& colour) {
    colour = colourFrom(value.asText());
}
void decode(const Value& value, const Range& range, Place& place) {
    const std::vector<Number> row = decodeRow(value, range, 2, 3, "a point is X,Y, or X,Y,Z in space");
    place = {row[0], row[1]};
    if (row.size() == 3)
        place.z = row[2];
}
void decode(const Value& value, const Range& range, Map& map) {
    const std::vector<Number> row =
        decodeRow(value, range, 7, 13, "a map is a b c d e f and a weight, or thirteen numbers in space");
    map = {.coefficients = {row.begin(), row.end() - 1}, .weight = row.back()};
}

void decode(const Value& value, const Range& range, Palette& palette) {
    if (value.kind == Value::Kind::List) {
        palette = {};
        if (value.items.size() < 2 || value.items.size() > limits::paletteColours)
            refuse("a palette has from 2 to {} colours", limits::paletteColours);
        if (std::ranges::none_of(value.items, [](const Value& item) { return contains(item.text, "%"); }))
            return decode(value, range, palette.ramp);
        std::vector<Stop> stops;
        decodeItems(value, [&](const Value& item) { stops.push_back(stopFrom(item.asText())); });
        palette = gradientOf(std::move(stops));
        return;
    }
    palette = builtInPalettes()[decodeChoice(value, mapped(builtInPalettes(), &Palette::name))];
}

void decode(const Value& value, const Range& range, Size& size) {
    const std::vector<Value> parts =
        partsOf(Value{value.kind, keyboardForm(value.text), value.items, {}}, "xX*");
    if (parts.size() != 2)
        refuse("a size is WIDTHxHEIGHT, such as 1920x1080");
    decode(parts[0], range, size.width);
    decode(parts[1], range, size.height);
}

size_t decodeChoice(const Value& value, const std::vector<std::string>& choices) {
    const auto chosen = std::ranges::find(choices, lowered(trimmed(keyboardForm(value.asText()))));
    if (chosen == choices.end())
        refuse("{} is not one of: {}", quote(value.text), joined(choices, ", "));
    return static_cast<size_t>(chosen - choices.begin());
}

void decodeItems(const Value& list, const std::function<void(const Value&)>& decodeItem) {
    const std::vector<Value>& items = list.asList();
    if (items.size() > limits::maps)
        refuse("has {} items; the limit is {}", grouped(std::ssize(items)), grouped(limits::maps));
    for (size_t i = 0; i < items.size(); ++i)
        at(fmt::format("item {}", i + 1), [&] { decodeItem(items[i]); });
}

unsigned decodeChoices(const Value& value, const std::vector<std::string>& choices) {
    unsigned bits = 0;
    for (const Value& part : partsOf(value, "+, "))
        bits |= 1U << decodeChoice(part, choices) >> 1U;
    return bits;
}

Value encodeChoices(unsigned bits, const std::vector<std::string>& choices) {
    std::vector<std::string> chosen;
    for (size_t i = 1; i < choices.size(); ++i)
        if ((bits >> (i - 1) & 1U) != 0)
            chosen.push_back(choices[i]);
    return Value::ofText(chosen.empty() ? choices[0] : joined(chosen, "+"));
}

Value encode(const ComplexNumber& number) {
    return isDecimal(number.text()) ? Value::ofNumber(Number(number.text())) : Value::ofText(number.text());
}

void decode(const Value& value, const Range& range, ComplexNumber& number) {
    const bool isPair = value.items.size() == 2; // of its real and imaginary parts
    number = ComplexNumber(isPair ? fmt::format("{} + ({})*i", value.items[0].asNumber().text(),
                                                value.items[1].asNumber().text())
                                  : value.asText());
    if (!(number.value().modulus() <= range.most))
        refuse("{} is out of range; the limit is {:g} from 0", quote(number.text()), range.most);
}

Value encode(const Attachment& file) {
    return {.text = file.name(), .file = file};
}

void decode(const Value& value, const Range& /*range*/, Attachment& file) {
    if (!value.asText().empty() && !value.file)
        refuse("{} is a file, and a link or a pasted text can name none; open the scene's .gasket file",
               quote(value.text));
    file = value.file;
}

Value encode(const Take& take) {
    Settings fields;
    for (const auto& [key, number] :
         {std::pair("seconds", take.seconds), {"travel", take.travel}, {"gain", take.gain}})
        if (number != 0)
            fields.push_back({key, encode(number)});
    if (take.gestures)
        fields.push_back({"file", encode(take.gestures)});
    return Value::ofTable(std::move(fields));
}

void decode(const Value& value, const Range& range, Take& take) {
    if (value.kind != Value::Kind::Table)
        refuse("a take is a table, such as {{ seconds = 4.5 }}");
    for (const Setting& field : value.fields)
        at(field.key, [&] {
            if (field.key == "seconds")
                decode(field.value, range, take.seconds);
            else if (field.key == "travel")
                decode(field.value, range, take.travel);
            else if (field.key == "gain")
                decode(field.value, {-60, 60}, take.gain);
            else if (field.key == "file")
                decode(field.value, range, take.gestures);
            else
                refuse("a take has only seconds, travel, gain and file");
        });
}

Value encode(Segment segment) {
    return encode(segmentNames[static_cast<size_t>(segment)]);
}

void decode(const Value& value, const Range& /*range*/, Segment& segment) {
    segment = Segment(decodeChoice(value, segmentNames));
}

} // namespace gasket
