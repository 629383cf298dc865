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

/// Recursive descent that evaluates as it reads, and notes how many bits cancellation cost.
class Evaluation {
public:
    Evaluation(std::string_view text, Bits bits) : text_(text), rest_(text), bits_(bits) {}

    Real result() {
        Real value = sum();
        if (take(','))
            complain("has a comma; write decimals with a point, and no thousands separators");
        if (!rest_.empty())
            complain(fmt::format("goes wrong at {}", quote(rest_)));
        return value;
    }

    /// The extra precision that a second attempt needs, or 0 if this one was good.
    Bits shortfall() const {
        if (lost_ < guardBits / 2.0)
            return 0;
        return static_cast<Bits>(highest_ - lowest_) + 4 * static_cast<Bits>(longestDecimal_) + guardBits;
    }

private:
    Real sum() {
        Real total = product();
        for (bool plus = take('+'); plus || take('-'); plus = take('+')) {
            const Real term = product();
            const double before = std::max(log2Of(total), log2Of(term));
            total = checked(plus ? total + term : total - term);
            noteLoss(before, total);
        }
        return total;
    }

    Real product() {
        Real total = signedPower();
        for (bool times = takeTimes(); times || take('/'); times = takeTimes()) {
            const Real factor = signedPower();
            if (!times && factor == 0)
                complain("divides by zero");
            total = checked(times ? total * factor : total / factor);
        }
        return total;
    }

    Real signedPower() {
        if (++nesting_ > limits::expressionNesting)
            complain(fmt::format("nests deeper than the limit of {}", limits::expressionNesting));
        Real value = take('-') ? -signedPower() : take('+') ? signedPower() : power();
        --nesting_;
        return value;
    }

    Real power() {
        Real base = atom();
        if (!take('^'))
            return base;
        const Real exponent = signedPower();
        if (base != 0 && mpfr::abs(exponent * log2Of(base)) > largestLog2)
            outOfRange();
        if (!mpfr::isint(exponent) || mpfr::abs(exponent) > 1e9)
            countFunction();
        return checked(mpfr::pow(base, exponent));
    }

    /// The sign may be left out before a root or pi, as in print.
    bool takeTimes() { return take('*') || rest_.starts_with(rootSign) || rest_.starts_with("pi"); }

    Real atom() {
        if (rest_.starts_with(rootSign)) {
            rest_ = trimmed(rest_.substr(rootSign.size()));
            countFunction();
            return checked(mpfr::sqrt(atom()));
        }
        if (take('('))
            return closed(sum());
        if (const size_t length = decimalLength(rest_); length > 0) {
            const std::string decimal(rest_.substr(0, length));
            rest_.remove_prefix(length);
            writtenExponent(decimal);
            longestDecimal_ = std::max(longestDecimal_, length);
            return checked(Real(decimal, bits_));
        }
        const auto length = static_cast<size_t>(std::ranges::find_if_not(rest_, isLetter) - rest_.begin());
        if (length == 0)
            complain(rest_.empty() ? "lacks a number at its end" : "needs a number at " + quote(rest_));
        const std::string name = lowered(rest_.substr(0, length));
        rest_.remove_prefix(length);
        return named(name);
    }

    Real named(const std::string& name) {
        if (name == "pi")
            return mpfr::const_pi(bits_);
        if (name == "phi")
            return (1 + mpfr::sqrt(Real(5, bits_))) / 2;
        const auto* function = std::ranges::find(functions, name, &Function::name);
        if (function == functions.end() || !take('('))
            complain("is not a number; write one as 0.5, 1e-300, 1/3 or sqrt(3)/2");
        Real value = closed(sum());
        const double argument = log2Of(value);
        if (name == "exp" && mpfr::abs(value) > largestLog2)
            outOfRange();
        countFunction();
        function->apply(value.mpfr_ptr(), value.mpfr_srcptr(), MPFR_RNDN);
        if (name == "sin" || name == "cos" || name == "tan" || name == "log")
            noteLoss(name == "log" ? 0 : argument, value);
        return checked(value);
    }

    Real closed(Real value) {
        if (!take(')'))
            complain("lacks a closing ')'");
        return value;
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
        if (++operations_ > 2 * limits::expressionOperations)
            complain(fmt::format("has more than the limit of {} operations", limits::expressionOperations));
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

    void countFunction() {
        if (++functions_ > limits::expressionFunctions)
            complain(fmt::format("has more than the limit of {} functions", limits::expressionFunctions));
    }

    bool take(char symbol) {
        rest_ = trimmed(rest_);
        if (!rest_.starts_with(symbol))
            return false;
        rest_ = trimmed(rest_.substr(1));
        return true;
    }

    [[noreturn]] void outOfRange() const {
        complain(fmt::format("is past the limit of 1e-{0} to 1e{0}", limits::decimalExponent));
    }
    [[noreturn]] void complain(const std::string& fault) const { refuse("{} {}", quote(text_), fault); }

    std::string_view text_, rest_;
    Bits bits_;
    int nesting_ = 0, operations_ = 0, functions_ = 0;
    size_t longestDecimal_ = 0;
    double lost_ = 0, highest_ = 0, lowest_ = 0;
};

size_t skipDigits(std::string_view text, size_t from) {
    while (from < text.size() && isDigit(text[from]))
        ++from;
    return from;
}

} // namespace

size_t decimalLength(std::string_view text) {
    size_t end = skipDigits(text, 0);
    const bool point = end < text.size() && text[end] == '.';
    if (point)
        end = skipDigits(text, end + 1);
    if (end == (point ? 1U : 0U))
        return 0;
    if (end + 1 < text.size() && (text[end] == 'e' || text[end] == 'E')) {
        const size_t digits = end + (text[end + 1] == '+' || text[end + 1] == '-' ? 2 : 1);
        if (const size_t last = skipDigits(text, digits); last > digits)
            return last;
    }
    return end;
}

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

} // namespace gasket
