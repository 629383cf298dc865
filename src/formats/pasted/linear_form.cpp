#include "formats/pasted/linear_form.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>

namespace gasket {
namespace {

using Terms = LinearForm::Terms;

/// Past this, constants that are made of constants could grow without end.
constexpr size_t longestExpression = 2000;

std::string bracketedIfItHas(const Number& number, std::string_view signs, size_t from) {
    return number.text().find_first_of(signs, from) == std::string::npos ? number.text()
                                                                         : "(" + number.text() + ")";
}

Terms sumOfTerms(Terms sum, char sign, const Terms& other) {
    for (const auto& [name, part] : other)
        sum[name] = {calculated(sum[name].re, sign, part.re), calculated(sum[name].im, sign, part.im)};
    return sum;
}

/// No terms at all stand for 1, as in a divisor.
Terms productOfTerms(const Terms& first, const Terms& second) {
    if (first.empty() || second.empty())
        return first.empty() ? second : first;
    Terms product;
    for (const auto& [left, a] : first)
        for (const auto& [right, b] : second) {
            if (!left.empty() && !right.empty())
                refuse("{} times {} is not linear", quote(left), quote(right));
            product[left + right] = {
                calculated(calculated(a.re, '*', b.re), '-', calculated(a.im, '*', b.im)),
                calculated(calculated(a.re, '*', b.im), '+', calculated(a.im, '*', b.re))};
        }
    return product;
}

LinearForm sumOfForms(const LinearForm& left, char sign, const LinearForm& right) {
    LinearForm sum{sumOfTerms(productOfTerms(left.terms, right.divisor), sign,
                              productOfTerms(right.terms, left.divisor)),
                   productOfTerms(left.divisor, right.divisor)};
    constexpr size_t mostTerms = 8; // twice what a map in space needs
    if (sum.terms.size() > mostTerms)
        refuse("the sum has too many unknowns to be part of a map");
    return sum;
}

} // namespace

Number simplified(const Number& number) {
    if (isDecimal(number.text()) || !(std::abs(number.value()) < 1e15))
        return number;
    constexpr Bits bits = 256;
    const Real value = number.real(bits);
    const auto isJust = [&](const Number& other) { return mpfr::abs(other.real(bits) - value) < 1e-60; };
    if (mpfr::abs(value) < 1e-60)
        return {};
    if (Number decimal = rounded(number.value(), 15); isJust(decimal))
        return decimal;
    const Fraction simple = nearestFraction(value, 10'000);
    const Number fraction(fmt::format("{}/{}", simple.numerator, std::max<int64_t>(simple.denominator, 1)));
    return isJust(fraction) ? fraction : number;
}

Number calculated(const Number& left, char sign, const Number& right) {
    const bool isSum = sign == '+' || sign == '-';
    if (right.text() == (isSum ? "0" : "1") || (sign == '*' && left.text() == "0"))
        return left;
    if ((sign == '+' && left.text() == "0") || (sign == '*' && (left.text() == "1" || right.text() == "0")))
        return right;
    if (sign == '*' && left.text() == "-1")
        return calculated({}, '-', right);
    if (left.text().size() + right.text().size() > longestExpression)
        refuse("the arithmetic is longer than the limit of {} characters", grouped(longestExpression));
    const std::string first = sign == '^'          ? bracketedIfItHas(left, "+-*/^", 0)
                              : !isSum             ? bracketedIfItHas(left, "+-", 1)
                              : left.text() == "0" ? ""
                                                   : left.text();
    const Number result(first + sign + bracketedIfItHas(right, isSum ? "+-" : "+-*/^", 0));
    // A fraction stays as it was written.
    const bool isFraction =
        sign == '/' && hasOnly(result.text(), "-0123456789/") && isDecimal(left.text()) && left.text() != "0";
    return isFraction ? result : simplified(result);
}

LinearForm::Coefficient LinearForm::of(const std::string& name) const {
    return terms.contains(name) ? terms.at(name) : Coefficient();
}

bool LinearForm::isConstant() const {
    return divisor.empty() && terms.size() == terms.count("");
}

bool LinearForm::isReal() const {
    return divisor.empty() && std::ranges::all_of(terms, [](const auto& term) {
               return term.second.im == Number() && !term.first.starts_with('~');
           });
}

LinearForm LinearForm::conjugate() const {
    const auto mirrored = [](const Terms& given) {
        Terms result;
        for (const auto& [name, part] : given) {
            const std::string other = name.starts_with('~') ? name.substr(1) : "~" + name;
            result[name.empty() ? name : other] = {part.re, calculated({}, '-', part.im)};
        }
        return result;
    };
    return {mirrored(terms), mirrored(divisor)};
}

LinearForm LinearForm::operator+(const LinearForm& other) const {
    return sumOfForms(*this, '+', other);
}

LinearForm LinearForm::operator-(const LinearForm& other) const {
    return sumOfForms(*this, '-', other);
}

LinearForm LinearForm::operator*(const LinearForm& other) const {
    return {productOfTerms(terms, other.terms), productOfTerms(divisor, other.divisor)};
}

LinearForm LinearForm::operator/(const LinearForm& other) const {
    if (!other.isConstant())
        return *this *
               LinearForm{other.divisor.empty() ? constant(Number(1)).terms : other.divisor, other.terms};
    if (!other.isReal())
        return *this * other.conjugate() / constant((other * other.conjugate()).of("").re);
    LinearForm quotient = *this;
    for (auto& [name, part] : quotient.terms) {
        part.re = calculated(part.re, '/', other.of("").re);
        part.im = part.im == Number() ? part.im : calculated(part.im, '/', other.of("").re);
    }
    return quotient;
}

} // namespace gasket
