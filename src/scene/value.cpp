#include "scene/value.h"

#include "base/error.h"
#include "base/text.h"
#include "scene/limits.h"

namespace gasket {

Value Value::ofText(std::string text) {
    return {Kind::Text, std::move(text), {}, {}};
}

Value Value::ofNumber(const Number& number) {
    return {Kind::Number, number.text(), {}, {}};
}

Value Value::ofFlag(bool flag) {
    return {Kind::Flag, flag ? "true" : "false", {}, {}};
}

Value Value::ofList(std::vector<Value> items) {
    return {Kind::List, {}, std::move(items), {}};
}

Value Value::ofTable(Settings fields) {
    return {Kind::Table, {}, {}, std::move(fields)};
}

const std::string& Value::asText() const {
    if (kind == Kind::List || kind == Kind::Table)
        refuse("needs a single value, not a list or table");
    if (text.size() > limits::textLength)
        refuse("the text is longer than the limit of {} characters", grouped(limits::textLength));
    return text;
}

Number Value::asNumber() const {
    if (kind == Kind::List || kind == Kind::Table)
        refuse("needs a number, not a list or table");
    return Number(text);
}

bool Value::asFlag() const {
    if (!is("true") && !is("false"))
        refuse("{} is neither true nor false", quote(asText()));
    return is("true");
}

const std::vector<Value>& Value::asList() const {
    if (kind != Kind::List)
        refuse("needs a list in square brackets{}", text.empty() ? "" : ", not " + quote(text));
    return items;
}

bool Value::is(std::string_view word) const {
    return !word.empty() && lowered(trimmed(text)) == word;
}

bool Value::operator==(const Value& other) const {
    if (file || other.file)
        return file == other.file; // under any name
    return kind == other.kind && text == other.text && items == other.items && fields == other.fields;
}

} // namespace gasket
