#include "math/syntax.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>

namespace gasket {
namespace {

size_t skipDigits(std::string_view text, size_t from) {
    while (from < text.size() && isDigit(text[from]))
        ++from;
    return from;
}

/// Parses by precedence climbing.
class ExpressionParser {
public:
    ExpressionParser(std::string_view text, const Notation& notation)
        : text_(text), rest_(trimmed(text)), notation_(notation) {}

    std::vector<Term> terms() {
        expression(0);
        if (rest_.starts_with(','))
            complain("has a comma; write decimals with a point, and no thousands separators");
        if (!rest_.empty() && terms_.back().kind == Term::Kind::Name && terms_.size() == 1)
            complain("is not a number; write one as 0.5, 1e-300, 1/3 or sqrt(3)/2");
        if (!rest_.empty())
            complain("goes wrong at " + quote(rest_));
        return std::move(terms_);
    }

private:
    /// Reads as far as the first sign that binds less tightly than `level`.
    void expression(int level) {
        operand();
        for (Sign sign = nextInfix(); sign.level >= level; sign = nextInfix()) {
            if (rest_.starts_with(sign.text))
                take(sign.text.size());
            if (sign.level == powerLevel)
                nested(powerLevel);
            else
                expression(sign.level + 1);
            terms_.push_back({Term::Kind::Infix, sign.text});
        }
    }

    void nested(int level) {
        ++nesting_;
        if (nesting_ >= notation_.deepest)
            complain(fmt::format("nests deeper than the limit of {}", notation_.deepest));
        expression(level);
        --nesting_;
    }

    void operand() {
        if (const Sign* prefix = signAmong(notation_.prefixes)) {
            take(prefix->text.size());
            nested(prefix->level);
            terms_.push_back({Term::Kind::Prefix, prefix->text});
        } else if (rest_.starts_with('(')) {
            bracketed();
        } else if (decimalLength(rest_) > 0) {
            terms_.push_back({Term::Kind::Decimal, take(decimalLength(rest_))});
        } else {
            named();
        }
    }

    void bracketed() {
        take(1);
        nested(0);
        if (!rest_.starts_with(')'))
            complain("lacks a closing ')'");
        take(1);
    }

    void named() {
        const auto isInName = [](char c) { return isLetter(c) || isDigit(c) || c == '_'; };
        const std::string_view name = take(std::ranges::find_if_not(rest_, isInName) - rest_.begin());
        if (name.empty())
            complain(rest_.empty() ? "lacks a number at its end" : "needs a number at " + quote(rest_));
        const bool isCall = rest_.starts_with('(');
        if (isCall)
            bracketed();
        terms_.push_back({isCall ? Term::Kind::Call : Term::Kind::Name, name});
    }

    /// The infix sign that comes next, or one of level -1 if there is none.
    Sign nextInfix() const {
        if (const Sign* sign = signAmong(notation_.infixes))
            return *sign;
        const bool isProduct = std::ranges::any_of(
            notation_.factors, [&](std::string_view factor) { return rest_.starts_with(factor); });
        return isProduct ? Sign{"*", productLevel} : Sign{"", -1};
    }

    const Sign* signAmong(std::span<const Sign> signs) const {
        const auto found =
            std::ranges::find_if(signs, [&](const Sign& sign) { return rest_.starts_with(sign.text); });
        return found == signs.end() ? nullptr : &*found;
    }

    std::string_view take(size_t length) {
        const std::string_view taken = rest_.substr(0, length);
        rest_ = trimmed(rest_.substr(length));
        return taken;
    }

    [[noreturn]] void complain(const std::string& fault) const { refuse("{} {}", quote(text_), fault); }

    std::string_view text_, rest_;
    const Notation& notation_;
    std::vector<Term> terms_;
    int nesting_ = 0;
};

} // namespace

std::vector<Term> parseExpression(std::string_view text, const Notation& notation) {
    return ExpressionParser(text, notation).terms();
}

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

} // namespace gasket
