#include "math/complex_number.h"

#include "base/error.h"
#include "base/text.h"
#include "math/expression.h"
#include "math/number.h"
#include "math/syntax.h"

#include <fmt/format.h>
#include <vector>

namespace gasket {
namespace {

constexpr std::array<Sign, 5> complexInfixes{
    {{"+", 4}, {"-", 4}, {"*", productLevel}, {"/", productLevel}, {"^", powerLevel}}};
constexpr std::array<Sign, 3> complexPrefixes{
    {{"-", powerLevel}, {"+", powerLevel}, {"\u221A", tightestLevel}}};
constexpr std::array<std::string_view, 6> complexFactors{"\u221A", "pi", "i", "I", "j", "J"};

ExactComplex exponential(const ExactComplex& z) {
    return ExactComplex{mpfr::cos(z.im), mpfr::sin(z.im)} * mpfr::exp(z.re);
}

ExactComplex logarithm(const ExactComplex& z) {
    const Real angle = z.im == 0 && z.re < 0 ? mpfr::const_pi(z.re.get_prec()) : mpfr::atan2(z.im, z.re);
    return {mpfr::log(z.modulus()), angle};
}

ExactComplex sine(const ExactComplex& z) {
    return {mpfr::sin(z.re) * mpfr::cosh(z.im), mpfr::cos(z.re) * mpfr::sinh(z.im)};
}

ExactComplex cosine(const ExactComplex& z) {
    return {mpfr::cos(z.re) * mpfr::cosh(z.im), -mpfr::sin(z.re) * mpfr::sinh(z.im)};
}

class ComplexEvaluation {
public:
    ComplexEvaluation(std::string_view text, Bits bits) : text_(text), bits_(bits) {}

    ExactComplex result() {
        const std::vector<Term> terms =
            parseExpression(text_, {complexInfixes, complexPrefixes, complexFactors});
        if (std::ssize(terms) > 2L * limits::expressionOperations)
            complain(fmt::format("has more than the limit of {} operations", limits::expressionOperations));
        for (const Term& term : terms)
            stack_.push_back(checked(valueOf(term)));
        return pop();
    }

private:
    ExactComplex valueOf(const Term& term) {
        const std::string name = lowered(term.text);
        if (term.kind == Term::Kind::Decimal || name == "pi" || name == "phi")
            return fromReal(evaluate(name, bits_));
        if (term.kind == Term::Kind::Name && (name == "i" || name == "j"))
            return exact(Complex{0, 1}, bits_);
        if (term.kind == Term::Kind::Name)
            complain("is not a number; write one as 0.5, 1/3 or 1.91 + 0.05*i");
        const ExactComplex right = pop();
        if (term.kind == Term::Kind::Call)
            return called(name, right);
        if (term.kind == Term::Kind::Prefix)
            return name == "-" ? -right : name == "+" ? right : right.squareRoot();
        return combined(name[0], pop(), right);
    }

    ExactComplex combined(char sign, const ExactComplex& left, const ExactComplex& right) {
        if (sign == '/' && right.norm() == 0)
            complain("divides by zero");
        if (sign == '^')
            return power(left, right);
        if (sign == '*' || sign == '/')
            return sign == '*' ? left * right : left / right;
        return sign == '+' ? left + right : left - right;
    }

    ExactComplex power(ExactComplex base, const ExactComplex& exponent) {
        if (exponent.im != 0 || !mpfr::isint(exponent.re) || mpfr::abs(exponent.re) > 1e6)
            return base.norm() == 0 && exponent.re > 0 ? base
                                                       : called("exp", checked(logarithm(base) * exponent));
        const ExactComplex one = exact(Complex{1}, bits_);
        ExactComplex product = one;
        for (long rest = std::abs(exponent.re.toLong()); rest > 0; rest /= 2) {
            product = rest % 2 == 1 ? product * base : product;
            base = base * base;
        }
        return exponent.re < 0 ? one / product : product;
    }

    ExactComplex called(const std::string& name, const ExactComplex& z) {
        if (++functions_ > limits::expressionFunctions)
            complain(fmt::format("has more than the limit of {} functions", limits::expressionFunctions));
        if (name == "sqrt")
            return z.squareRoot();
        if (name == "abs")
            return fromReal(z.modulus());
        if (name == "log" || name == "exp")
            return name == "log" ? logarithm(z) : exponential(z);
        if (name == "sin" || name == "cos")
            return name == "sin" ? sine(z) : cosine(z);
        if (name == "tan")
            return sine(z) / cosine(z);
        if (name != "asin" && name != "acos" && name != "atan")
            complain("has an unknown function, " + quote(name));
        if (z.im != 0)
            complain(fmt::format("takes {} of a number that is not real", name));
        return fromReal(name == "asin"   ? mpfr::asin(z.re)
                        : name == "acos" ? mpfr::acos(z.re)
                                         : mpfr::atan(z.re));
    }

    ExactComplex fromReal(const Real& x) const { return {withBits(x, bits_), Real(0, bits_)}; }

    ExactComplex checked(ExactComplex z) const {
        constexpr double largestLog2 = limits::decimalExponent * 3.3219281;
        if (!mpfr::isfinite(z.re) || !mpfr::isfinite(z.im))
            complain("has no finite value");
        if (z.norm() != 0 && std::abs(log2Of(z.norm())) > 2 * largestLog2)
            complain(fmt::format("is past the limit of 1e-{0} to 1e{0}", limits::decimalExponent));
        return z;
    }

    ExactComplex pop() {
        ExactComplex top = std::move(stack_.back());
        stack_.pop_back();
        return top;
    }

    [[noreturn]] void complain(const std::string& fault) const { refuse("{} {}", quote(text_), fault); }

    std::string_view text_;
    Bits bits_;
    std::vector<ExactComplex> stack_;
    int functions_ = 0;
};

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
    // Long decimals may cancel, so each character brings its own guard bits.
    const Bits guarded = bits + 128 + 4 * static_cast<Bits>(text_.size());
    const ExactComplex z = ComplexEvaluation(text_, guarded).result();
    return {withBits(z.re, bits), withBits(z.im, bits)};
}

} // namespace gasket
