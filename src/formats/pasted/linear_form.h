#pragma once
// Exact arithmetic on numbers, and on expressions that are linear in their variables.

#include "math/number.h"

#include <map>
#include <string>

namespace gasket {

/// The number as a short decimal or fraction, if it equals one.
Number simplified(const Number& number);
/// The exact result of one of + - * / ^. Throws InputError.
Number calculated(const Number& left, char sign, const Number& right);

/// Exact complex multiples of variables, and a constant; or the quotient of two such sums. The operators
/// throw InputError where the result would be anything else.
struct LinearForm {
    struct Coefficient {
        Number re, im;
    };
    /// By the variable's name. The constant has no name, and a conjugate's starts with '~'.
    using Terms = std::map<std::string, Coefficient>;

    Terms terms;
    Terms divisor; ///< empty unless it has a variable

    static LinearForm constant(const Number& re, const Number& im = {}) { return {{{"", {re, im}}}}; }
    static LinearForm variable(const std::string& name) { return {{{name, {Number(1)}}}}; }

    Coefficient of(const std::string& name) const;
    bool isConstant() const;
    /// Whether it has neither an imaginary part, a conjugate nor a divisor.
    bool isReal() const;
    LinearForm conjugate() const;

    LinearForm operator+(const LinearForm& other) const;
    LinearForm operator-(const LinearForm& other) const;
    LinearForm operator*(const LinearForm& other) const;
    LinearForm operator/(const LinearForm& other) const;
};

} // namespace gasket
