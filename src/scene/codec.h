#pragma once
// How each type of member of a scene becomes a Value and back. Every `decode` throws InputError.

#include "math/complex_number.h"
#include "scene/scene.h"

#include <concepts>
#include <functional>

/// The numbers that a key accepts, and the part of them that a slider offers.
struct Range {
    double least = 0, most = 1;
    double sliderLeast = least, sliderMost = most;
    bool logarithmic = false;
};

namespace gasket {

Value encode(bool flag);
Value encode(double real);
Value encode(const Number& number);
Value encode(const ComplexNumber& number);
Value encode(const std::string& text);
Value encode(const Colour& colour);
Value encode(const Palette& palette);
Value encode(const Size& size);
Value encode(const Place& place);
Value encode(const Map& map);
Value encode(const Attachment& file);
Value encode(const Take& take);
Value encode(Segment segment);
Value encode(const MadeSet& set);
Value encode(const MadeSet::Copy& copy);

void decode(const Value& value, const Range& range, bool& flag);
void decode(const Value& value, const Range& range, double& real);
void decode(const Value& value, const Range& range, Number& number);
void decode(const Value& value, const Range& range, ComplexNumber& number);
void decode(const Value& value, const Range& range, std::string& text);
void decode(const Value& value, const Range& range, Colour& colour);
void decode(const Value& value, const Range& range, Palette& palette);
void decode(const Value& value, const Range& range, Size& size);
void decode(const Value& value, const Range& range, Place& place);
void decode(const Value& value, const Range& range, Map& map);
void decode(const Value& value, const Range& range, Attachment& file);
void decode(const Value& value, const Range& range, Take& take);
void decode(const Value& value, const Range& range, Segment& segment);
void decode(const Value& value, const Range& range, MadeSet& set);
void decode(const Value& value, const Range& range, MadeSet::Copy& copy);

Number decodeNumber(const Value& value, const Range& range);
/// Which of `choices` the value names.
size_t decodeChoice(const Value& value, const std::vector<std::string>& choices);
/// The first of `choices` is for none, and each of the rest is a bit.
unsigned decodeChoices(const Value& value, const std::vector<std::string>& choices);
Value encodeChoices(unsigned bits, const std::vector<std::string>& choices);

/// Runs `decodeItem` on each item of a list, and says which one was wrong.
void decodeItems(const Value& list, const std::function<void(const Value&)>& decodeItem);

template <std::signed_integral T>
Value encode(T whole) {
    return {.kind = Value::Kind::Number, .text = std::to_string(whole)};
}

template <std::signed_integral T>
void decode(const Value& value, const Range& range, T& whole) {
    whole = static_cast<T>(int64Of(decodeNumber(value, range).whole()));
}

template <class T>
Value encode(const std::optional<T>& optional) {
    return optional ? encode(*optional) : Value::ofText("auto");
}

template <class T>
Value encode(const std::vector<T>& list) {
    return Value::ofList(mapped(list, [](const T& item) { return encode(item); }));
}

template <class T>
void decode(const Value& value, const Range& range, std::optional<T>& optional) {
    optional.reset();
    if (!value.is("auto"))
        decode(value, range, optional.emplace());
}

template <class T>
void decode(const Value& value, const Range& range, std::vector<T>& list) {
    list.clear();
    decodeItems(value, [&](const Value& item) { decode(item, range, list.emplace_back()); });
}

} // namespace gasket
