#include "math/complex_number.h"

#include "base/error.h"
#include "base/text.h"
#include "math/expression.h"
#include "math/number.h"

#include <fmt/format.h>

namespace gasket {
namespace {

std::string textOf(Complex value, int digits) {
    const Number real = rounded(value.re, digits);
    if (value.im == 0)
        return real.text();
    return fmt::format("{} {} {}*i", real.text(), value.im < 0 ? '-' : '+',
                       rounded(std::abs(value.im), digits).text());
}

} // namespace

ComplexNumber::ComplexNumber(Complex value, int digits) : ComplexNumber(textOf(value, digits)) {}

ComplexNumber::ComplexNumber(std::string_view text) : text_(trimmed(text)) {
    if (text_.size() > limits::expressionLength)
        refuse("a number is longer than the limit of {} characters", grouped(limits::expressionLength));
    if (isDecimal(text_))
        text_ = Number(text_).text();
    value_ = approximate(exactly(64));
}

ExactComplex ComplexNumber::exactly(Bits bits) const {
    return evaluateComplex(text_, bits);
}

} // namespace gasket
