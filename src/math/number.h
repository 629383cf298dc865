#pragma once
// A real number as a scene holds it: the text that defines it.

#include "math/real.h"

#include <memory>
#include <string>
#include <string_view>

namespace gasket {

/// A number kept as the text that defines it, so that it can be had at any precision.
/// Plain decimals are held in one spelling: 1e12 and 1000000000000 are equal.
class Number {
public:
    Number() = default;
    /// The shortest decimal that reads back as `value`.
    explicit Number(double value);
    /// Throws InputError.
    explicit Number(std::string_view text);

    const std::string& text() const {
        static const std::string zero = "0";
        return text_ ? *text_ : zero;
    }
    /// The nearest double: 0 or infinite where the number is out of a double's range.
    double value() const { return value_; }
    Real real(Bits bits) const;
    /// Throws InputError if the number is not whole.
    Integer whole() const;

    bool operator==(const Number& other) const { return text_ == other.text_ || text() == other.text(); }

private:
    /// Shared, since a scene is copied several times for each frame, and is mostly numbers.
    std::shared_ptr<const std::string> text_;
    double value_ = 0;
};

/// Whether `text` is a decimal with an optional sign, and nothing else.
bool isDecimal(std::string_view text);

/// `value` to a few significant digits, for numbers that come from the mouse or from chance.
Number rounded(double value, int digits = 4);

} // namespace gasket
