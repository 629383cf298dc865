#pragma once
// Evaluates real and complex expressions to any precision, within limits that bound the time.

#include "math/complex.h"
#include "math/syntax.h"

#include <string_view>

namespace gasket {

namespace limits {
constexpr size_t expressionLength = 200'000;
constexpr int expressionOperations = 256;
constexpr int expressionFunctions = 32;
constexpr long decimalExponent = 20'000;
} // namespace limits

/// The value of text such as "sqrt(3)/2", correct to about `bits`. Throws InputError.
Real evaluate(std::string_view expression, Bits bits);
/// The value of text that may use i, such as "exp(2*pi*i/3)". Throws InputError.
ExactComplex evaluateComplex(std::string_view expression, Bits bits);

/// The power of ten written after the 'e' of a decimal, or 0. Throws InputError if it is absurd.
long writtenExponent(std::string_view decimal);

} // namespace gasket
