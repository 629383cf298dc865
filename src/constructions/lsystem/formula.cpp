#include "constructions/lsystem/formula.h"

#include "base/error.h"
#include "base/text.h"
#include "math/expression.h"
#include "math/number.h"

#include <numbers>

namespace gasket {
namespace {

struct Operation {
    std::string_view sign;
    int level; ///< the higher binds tighter
    double (*apply)(double, double);
};

constexpr int powerLevel = 6;
constexpr double degree = std::numbers::pi / 180;

// The longer signs come first. The book writes = and & where C has == and &&.
constexpr std::array<Operation, 16> operations{{
    {"||", 1, [](double a, double b) { return double(a != 0 || b != 0); }},
    {"&&", 2, [](double a, double b) { return double(a != 0 && b != 0); }},
    {"==", 3, [](double a, double b) { return double(a == b); }},
    {"!=", 3, [](double a, double b) { return double(a != b); }},
    {"<=", 3, [](double a, double b) { return double(a <= b); }},
    {">=", 3, [](double a, double b) { return double(a >= b); }},
    {"|", 1, [](double a, double b) { return double(a != 0 || b != 0); }},
    {"&", 2, [](double a, double b) { return double(a != 0 && b != 0); }},
    {"=", 3, [](double a, double b) { return double(a == b); }},
    {"<", 3, [](double a, double b) { return double(a < b); }},
    {">", 3, [](double a, double b) { return double(a > b); }},
    {"+", 4, [](double a, double b) { return a + b; }},
    {"-", 4, [](double a, double b) { return a - b; }},
    {"*", 5, [](double a, double b) { return a * b; }},
    {"/", 5, [](double a, double b) { return a / b; }},
    {"^", powerLevel, [](double a, double b) { return std::pow(a, b); }},
}};

/// Angles are in degrees, as the turtle's are.
constexpr std::array<Operation, 8> functions{{
    {"sqrt", 0, [](double a, double) { return std::sqrt(a); }},
    {"sin", 0, [](double a, double) { return std::sin(a * degree); }},
    {"cos", 0, [](double a, double) { return std::cos(a * degree); }},
    {"tan", 0, [](double a, double) { return std::tan(a * degree); }},
    {"exp", 0, [](double a, double) { return std::exp(a); }},
    {"log", 0, [](double a, double) { return std::log(a); }},
    {"abs", 0, [](double a, double) { return std::abs(a); }},
    {"floor", 0, [](double a, double) { return std::floor(a); }},
}};

} // namespace

class Formula::Parser {
public:
    Parser(std::string_view text, const Names& names, std::vector<Node>& nodes)
        : text_(text), rest_(text), names_(names), nodes_(nodes) {
        binary(1);
        if (!trimmed(rest_).empty())
            complain("goes wrong at " + quote(trimmed(rest_)));
    }

private:
    size_t binary(int level) {
        if (++steps_ > limits::expressionOperations)
            complain(fmt::format("has more than the limit of {} operations", limits::expressionOperations));
        size_t left = atom();
        for (;;) {
            const auto found = std::ranges::find_if(
                operations, [&](const Operation& known) { return trimmed(rest_).starts_with(known.sign); });
            if (found == operations.end() || found->level < level)
                return left;
            take(found->sign);
            const size_t right = binary(found->level + (found->level == powerLevel ? 0 : 1));
            left = add({found->apply, left, right});
        }
    }

    size_t atom() {
        if (take("-"))
            return unary([](double a, double) { return -a; }, binary(powerLevel));
        if (take("!"))
            return unary([](double a, double) { return double(a == 0); }, binary(powerLevel));
        if (take("+"))
            return binary(powerLevel);
        if (take("("))
            return closed();
        if (const size_t length = decimalLength(rest_); length > 0)
            return add({.number = Number(taken(length)).value()});
        const std::string name(taken(
            std::ranges::find_if_not(rest_, [](char c) { return isLetter(c) || isDigit(c) || c == '_'; }) -
            rest_.begin()));
        if (const auto found = std::ranges::find(names_.parameters, name); found != names_.parameters.end())
            return add({.parameter = static_cast<int>(found - names_.parameters.begin())});
        if (names_.constants != nullptr && names_.constants->contains(name))
            return add({.number = names_.constants->at(name)});
        if (const auto found = std::ranges::find(functions, name, &Operation::sign);
            found != functions.end() && take("("))
            return unary(found->apply, closed());
        if (name == "pi" || name == "phi")
            return add({.number = Number(name).value()});
        complain(name.empty() ? "lacks a number"
                              : "uses " + quote(name) + ", which is neither a parameter nor a constant");
    }

    size_t closed() {
        const size_t inner = binary(1);
        if (!take(")"))
            complain("lacks a closing ')'");
        return inner;
    }

    size_t unary(double (*apply)(double, double), size_t operand) { return add({apply, operand, add({})}); }

    size_t add(const Node& node) {
        nodes_.push_back(node);
        return nodes_.size() - 1;
    }

    bool take(std::string_view sign) {
        rest_ = trimmed(rest_);
        return rest_.starts_with(sign) && !taken(sign.size()).empty();
    }

    std::string_view taken(size_t length) {
        return std::exchange(rest_, rest_.substr(length)).substr(0, length);
    }

    [[noreturn]] void complain(const std::string& fault) const { refuse("{} {}", quote(text_), fault); }

    std::string_view text_, rest_;
    const Names& names_;
    std::vector<Node>& nodes_;
    int steps_ = 0;
};

Formula::Formula(std::string_view text, const Names& names) {
    const Parser parser(text, names, nodes_);
}

bool Formula::isConstant() const {
    return std::ranges::none_of(nodes_, [](const Node& node) { return node.parameter >= 0; });
}

double Formula::valueOf(size_t node, std::span<const double> parameters) const {
    const Node& own = nodes_[node];
    if (own.apply != nullptr)
        return own.apply(valueOf(own.left, parameters), valueOf(own.right, parameters));
    return own.parameter < 0 ? own.number : parameters[own.parameter];
}

} // namespace gasket
