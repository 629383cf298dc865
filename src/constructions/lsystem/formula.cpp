#include "constructions/lsystem/formula.h"

#include "base/error.h"
#include "base/text.h"
#include "math/expression.h"
#include "math/number.h"

#include <numbers>

namespace gasket {
namespace {

using Apply = double (*)(double, double);

struct Operation {
    std::string_view sign;
    int level; ///< the higher binds tighter
    Apply apply;
};

constexpr std::array<Sign, 3> prefixes{{{"-", powerLevel}, {"+", powerLevel}, {"!", powerLevel}}};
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
    {"*", productLevel, [](double a, double b) { return a * b; }},
    {"/", productLevel, [](double a, double b) { return a / b; }},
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

/// Turns each term of the expression into a node.
class Formula::Compiler {
public:
    Compiler(std::string_view text, const Names& names) : text_(text), names_(names) {}

    std::vector<Node> nodes() {
        std::array<Sign, operations.size()> infixes{};
        std::ranges::transform(operations, infixes.begin(), [](const Operation& each) {
            return Sign{each.sign, each.level};
        });
        const std::vector<Term> terms = parseExpression(
            text_, {.infixes = infixes, .prefixes = prefixes, .deepest = limits::expressionOperations});
        if (terms.size() > size_t{3} * limits::expressionOperations)
            complain(fmt::format("has more than the limit of {} operations", limits::expressionOperations));
        for (const Term& term : terms) {
            const Node node = nodeOf(term);
            operands_.push_back(add(node));
        }
        return std::move(nodes_);
    }

private:
    Node nodeOf(const Term& term) {
        switch (term.kind) {
        case Term::Kind::Decimal:
            return {.number = Number(term.text).value()};
        case Term::Kind::Name:
            return named(std::string(term.text));
        case Term::Kind::Call:
            return unary(functionNamed(term.text));
        case Term::Kind::Prefix:
            return unary(prefixNamed(term.text));
        case Term::Kind::Infix:
            break;
        }
        const size_t right = takeOperand();
        const size_t left = takeOperand();
        return {std::ranges::find(operations, term.text, &Operation::sign)->apply, left, right};
    }

    Node named(const std::string& name) const {
        if (const auto found = std::ranges::find(names_.parameters, name); found != names_.parameters.end())
            return {.parameter = static_cast<int>(found - names_.parameters.begin())};
        if (names_.constants != nullptr && names_.constants->contains(name))
            return {.number = names_.constants->at(name)};
        if (name == "pi" || name == "phi")
            return {.number = Number(name).value()};
        unknown(name);
    }

    Apply functionNamed(std::string_view name) const {
        const auto found = std::ranges::find(functions, name, &Operation::sign);
        if (found == functions.end())
            unknown(name);
        return found->apply;
    }

    static Apply prefixNamed(std::string_view sign) {
        if (sign == "-")
            return [](double a, double) { return -a; };
        if (sign == "!")
            return [](double a, double) { return double(a == 0); };
        return [](double a, double) { return a; };
    }

    Node unary(Apply apply) {
        const size_t operand = takeOperand();
        return {apply, operand, add({})};
    }

    size_t takeOperand() {
        const size_t operand = operands_.back();
        operands_.pop_back();
        return operand;
    }

    size_t add(const Node& node) {
        nodes_.push_back(node);
        return nodes_.size() - 1;
    }

    [[noreturn]] void unknown(std::string_view name) const {
        complain("uses " + quote(name) + ", which is neither a parameter nor a constant");
    }
    [[noreturn]] void complain(const std::string& fault) const { refuse("{} {}", quote(text_), fault); }

    std::string_view text_;
    const Names& names_;
    std::vector<Node> nodes_;
    std::vector<size_t> operands_;
};

Formula::Formula(std::string_view text, const Names& names) : nodes_(Compiler(text, names).nodes()) {}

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
