#include "math/expression.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace gasket {
namespace {

constexpr Bits guardBits = 64;
constexpr double largestLog2 = limits::decimalExponent * 3.3219281;

constexpr std::string_view rootSign = "\u221A";

struct Function {
    std::string_view name;
    int (*apply)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
};
const std::array<Function, 10> functions{{{"sqrt", mpfr_sqrt},
                                          {"sin", mpfr_sin},
                                          {"cos", mpfr_cos},
                                          {"tan", mpfr_tan},
                                          {"asin", mpfr_asin},
                                          {"acos", mpfr_acos},
                                          {"atan", mpfr_atan},
                                          {"exp", mpfr_exp},
                                          {"log", mpfr_log},
                                          {"abs", mpfr_abs}}};

constexpr std::array<Sign, 5> infixes{
    {{"+", 4}, {"-", 4}, {"*", productLevel}, {"/", productLevel}, {"^", powerLevel}}};
constexpr std::array<Sign, 3> prefixes{{{"-", powerLevel}, {"+", powerLevel}, {rootSign, tightestLevel}}};
/// The factors before which a product's sign may be left out, as in print.
constexpr std::array<std::string_view, 2> realFactors{rootSign, "pi"};
constexpr std::array<std::string_view, 6> complexFactors{rootSign, "pi", "i", "I", "j", "J"};

/// The stack and the limits that real and complex evaluation share.
template <class T>
class StackMachine {
public:
    StackMachine(std::string_view text, Bits bits) : text_(text), bits_(bits) {}

protected:
    T pop() {
        T top = std::move(stack_.back());
        stack_.pop_back();
        return top;
    }

    void checkOperations(std::ptrdiff_t count) const {
        if (count > 2L * limits::expressionOperations)
            complain(fmt::format("has more than the limit of {} operations", limits::expressionOperations));
    }

    void countFunction() {
        if (++functions_ > limits::expressionFunctions)
            complain(fmt::format("has more than the limit of {} functions", limits::expressionFunctions));
    }

    [[noreturn]] void outOfRange() const {
        complain(fmt::format("is past the limit of 1e-{0} to 1e{0}", limits::decimalExponent));
    }
    [[noreturn]] void complain(const std::string& fault) const { refuse("{} {}", quote(text_), fault); }

    std::string_view text_;
    Bits bits_;
    std::vector<T> stack_;
    int functions_ = 0;
};

/// Works out an expression's terms, with angles in radians, and notes how many bits cancellation cost.
class Evaluation : public StackMachine<Real> {
public:
    using StackMachine::StackMachine;

    Real result() {
        for (const Term& term : parseExpression(text_, {infixes, prefixes, realFactors}))
            stack_.push_back(valueOf(term));
        return pop();
    }

    /// The extra precision that a second attempt needs, or 0 if this one was good.
    Bits shortfall() const {
        if (lost_ < guardBits / 2.0)
            return 0;
        return static_cast<Bits>(highest_ - lowest_) + 4 * static_cast<Bits>(longestDecimal_) + guardBits;
    }

private:
    Real valueOf(const Term& term) {
        switch (term.kind) {
        case Term::Kind::Decimal:
            return decimal(term.text);
        case Term::Kind::Name:
            return constant(lowered(term.text));
        case Term::Kind::Call:
            return called(lowered(term.text), pop());
        case Term::Kind::Prefix:
            return term.text == rootSign ? called("sqrt", pop()) : term.text == "-" ? -pop() : pop();
        case Term::Kind::Infix:
            break;
        }
        const Real right = pop();
        const Real left = pop();
        if (term.text == "^")
            return power(left, right);
        if (term.text == "/" && right == 0)
            complain("divides by zero");
        if (term.text == "*" || term.text == "/")
            return checked(term.text == "*" ? left * right : left / right);
        return sum(left, term.text == "+" ? right : -right);
    }

    Real sum(const Real& left, const Real& right) {
        Real total = checked(left + right);
        noteLoss(std::max(log2Of(left), log2Of(right)), total);
        return total;
    }

    Real power(const Real& base, const Real& exponent) {
        if (base != 0 && mpfr::abs(exponent * log2Of(base)) > largestLog2)
            outOfRange();
        if (!mpfr::isint(exponent) || mpfr::abs(exponent) > 1e9)
            countFunction();
        return checked(mpfr::pow(base, exponent));
    }

    Real decimal(std::string_view digits) {
        writtenExponent(digits); // which refuses an absurd one
        longestDecimal_ = std::max(longestDecimal_, digits.size());
        return checked(Real(std::string(digits), bits_));
    }

    Real constant(const std::string& name) const {
        if (name == "pi")
            return mpfr::const_pi(bits_);
        if (name == "phi")
            return (1 + mpfr::sqrt(Real(5, bits_))) / 2;
        notANumber();
    }

    Real called(const std::string& name, Real value) {
        const auto* function = std::ranges::find(functions, name, &Function::name);
        if (function == functions.end())
            notANumber();
        const double argument = log2Of(value);
        if (name == "exp" && mpfr::abs(value) > largestLog2)
            outOfRange();
        countFunction();
        function->apply(value.mpfr_ptr(), value.mpfr_srcptr(), MPFR_RNDN);
        if (name == "sin" || name == "cos" || name == "tan" || name == "log")
            noteLoss(name == "log" ? 0 : argument, value);
        return checked(value);
    }

    /// A result that is all rounding error, like sin(pi), is zero.
    void noteLoss(double log2Before, Real& result) {
        const double loss = log2Before - log2Of(result);
        if (loss > lost_)
            lost_ = loss;
        if (loss > static_cast<double>(bits_) - 16)
            result = Real(0, bits_);
    }

    Real checked(Real value) {
        ++operations_;
        checkOperations(operations_);
        if (!mpfr::isfinite(value))
            complain("has no finite real value");
        if (value != 0) {
            const double size = log2Of(value);
            if (std::abs(size) > largestLog2)
                outOfRange();
            highest_ = std::max(highest_, size);
            lowest_ = std::min(lowest_, size);
        }
        return value;
    }

    [[noreturn]] void notANumber() const {
        complain("is not a number; write one as 0.5, 1e-300, 1/3 or sqrt(3)/2");
    }

    int operations_ = 0;
    size_t longestDecimal_ = 0;
    double lost_ = 0, highest_ = 0, lowest_ = 0;
};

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

class ComplexEvaluation : public StackMachine<ExactComplex> {
public:
    using StackMachine::StackMachine;

    ExactComplex result() {
        const std::vector<Term> terms = parseExpression(text_, {infixes, prefixes, complexFactors});
        checkOperations(std::ssize(terms));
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
        countFunction();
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
        if (!mpfr::isfinite(z.re) || !mpfr::isfinite(z.im))
            complain("has no finite value");
        if (z.norm() != 0 && std::abs(log2Of(z.norm())) > 2 * largestLog2)
            outOfRange();
        return z;
    }
};

} // namespace

long writtenExponent(std::string_view decimal) {
    const size_t mark = decimal.find_first_of("eE");
    if (mark == std::string_view::npos)
        return 0;
    const std::string_view digits = decimal.substr(mark + (decimal[mark + 1] == '+' ? 2 : 1));
    long exponent = 0;
    constexpr long most = limits::decimalExponent + limits::expressionLength;
    const auto read = std::from_chars(digits.data(), digits.data() + digits.size(), exponent);
    if (read.ec != std::errc() || exponent > most || exponent < -most)
        refuse("{0} is past the limit of 1e-{1} to 1e{1}", quote(decimal), limits::decimalExponent);
    return exponent;
}

Real evaluate(std::string_view expression, Bits bits) {
    if (expression.size() > limits::expressionLength)
        refuse("{} is longer than the limit of {} characters", quote(expression),
               grouped(limits::expressionLength));
    Evaluation first(expression, bits + guardBits);
    Real value = first.result();
    // Enough for any digit that the deepest view can show, and no more, so that the time is bounded.
    constexpr Bits mostExtra = 36'000;
    if (const Bits extra = std::min(first.shortfall(), mostExtra); extra > 0)
        value = Evaluation(expression, bits + guardBits + extra).result();
    return withBits(value, bits);
}

ExactComplex evaluateComplex(std::string_view expression, Bits bits) {
    // Long decimals may cancel, so each character brings its own guard bits.
    const Bits guarded = bits + 128 + 4 * static_cast<Bits>(expression.size());
    const ExactComplex z = ComplexEvaluation(expression, guarded).result();
    return {withBits(z.re, bits), withBits(z.im, bits)};
}

} // namespace gasket
