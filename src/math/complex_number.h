#pragma once
// A complex number as a scene holds it: the text that defines it.

#include "math/complex.h"

#include <string>
#include <string_view>

namespace gasket {

/// Like Number, but for an expression that may use i.
class ComplexNumber {
public:
    ComplexNumber() = default;
    /// Rounds the real and imaginary parts to `digits` significant digits.
    ComplexNumber(Complex value, int digits);
    /// Throws InputError.
    explicit ComplexNumber(std::string_view text);

    const std::string& text() const { return text_; }
    Complex value() const { return value_; }
    ExactComplex exactly(Bits bits) const;

    bool operator==(const ComplexNumber& other) const { return text_ == other.text_; }

private:
    std::string text_ = "0";
    Complex value_;
};

} // namespace gasket
