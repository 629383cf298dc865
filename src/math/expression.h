#pragma once

#include "math/real.h"

#include <string_view>

namespace gasket {

namespace limits {
constexpr size_t expressionLength = 200'000;
constexpr int expressionNesting = 64;
constexpr int expressionOperations = 256;
constexpr int expressionFunctions = 32;
constexpr long decimalExponent = 20'000;
} // namespace limits

/// The value of text such as "sqrt(3)/2", correct to about `bits`. Throws InputError.
Real evaluate(std::string_view expression, Bits bits);

/// The length of the unsigned decimal that `text` starts with, or 0.
size_t decimalLength(std::string_view text);

/// The power of ten written after the 'e' of a decimal, or 0. Throws InputError if it is absurd.
long writtenExponent(std::string_view decimal);

} // namespace gasket
