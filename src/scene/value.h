#pragma once
// Untyped values and settings: what a scene is read from and written to.

#include "base/attachment.h"
#include "math/number.h"

#include <string>
#include <vector>

namespace gasket {

struct Setting;
using Settings = std::vector<Setting>;

/// What a key can be set to, in the one form shared by files, options, the overlay and the timeline.
struct Value {
    enum class Kind { Text, Number, Flag, List, Table };

    Kind kind = Kind::Text;
    std::string text;
    std::vector<Value> items;
    Settings fields;
    Attachment file; ///< that the text names, once it has been fetched

    static Value ofText(std::string text);
    static Value ofNumber(const Number& number);
    static Value ofFlag(bool flag);
    static Value ofList(std::vector<Value> items);
    static Value ofTable(Settings fields);

    // These throw InputError when the value is something else.
    const std::string& asText() const;
    Number asNumber() const;
    bool asFlag() const;
    const std::vector<Value>& asList() const;

    /// Whether this is `word`, in any case.
    bool is(std::string_view word) const;
    bool operator==(const Value& other) const;
};

struct Setting {
    std::string key; ///< dotted: "look.gamma"
    Value value;
    int line = 0; ///< in the file that it came from, for messages

    bool operator==(const Setting& other) const { return key == other.key && value == other.value; }
};

} // namespace gasket
