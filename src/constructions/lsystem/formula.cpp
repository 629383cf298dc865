#include "constructions/lsystem/formula.h"

#include "base/error.h"
#include "base/text.h"
#include "math/expression.h"
#include "math/number.h"

#include <numbers>

namespace gasket {
namespace {

struct Operation {
    Term::Kind kind;
    std::string_view name;
    int level; ///< the higher binds tighter
    double (*apply)(double, double);
};

/// The functions take angles in degrees, as the turtle does.
constexpr double degree = std::numbers::pi / 180;
constexpr size_t mostTerms = size_t{3} * limits::expressionOperations;

// The longer signs come first. The Algorithmic Beauty of Plants writes = and & where C has == and &&.
constexpr std::array<Operation, 27> operations{{
    {Term::Kind::Infix, "||", 1, [](double a, double b) { return double(a != 0 || b != 0); }},
    {Term::Kind::Infix, "&&", 2, [](double a, double b) { return double(a != 0 && b != 0); }},
    {Term::Kind::Infix, "==", 3, [](double a, double b) { return double(a == b); }},
    {Term::Kind::Infix, "!=", 3, [](double a, double b) { return double(a != b); }},
    {Term::Kind::Infix, "<=", 3, [](double a, double b) { return double(a <= b); }},
    {Term::Kind::Infix, ">=", 3, [](double a, double b) { return double(a >= b); }},
    {Term::Kind::Infix, "|", 1, [](double a, double b) { return double(a != 0 || b != 0); }},
    {Term::Kind::Infix, "&", 2, [](double a, double b) { return double(a != 0 && b != 0); }},
    {Term::Kind::Infix, "=", 3, [](double a, double b) { return double(a == b); }},
    {Term::Kind::Infix, "<", 3, [](double a, double b) { return double(a < b); }},
    {Term::Kind::Infix, ">", 3, [](double a, double b) { return double(a > b); }},
    {Term::Kind::Infix, "+", 4, [](double a, double b) { return a + b; }},
    {Term::Kind::Infix, "-", 4, [](double a, double b) { return a - b; }},
    {Term::Kind::Infix, "*", productLevel, [](double a, double b) { return a * b; }},
    {Term::Kind::Infix, "/", productLevel, [](double a, double b) { return a / b; }},
    {Term::Kind::Infix, "^", powerLevel, [](double a, double b) { return std::pow(a, b); }},
    {Term::Kind::Prefix, "-", powerLevel, [](double a, double) { return -a; }},
    {Term::Kind::Prefix, "+", powerLevel, [](double a, double) { return a; }},
    {Term::Kind::Prefix, "!", powerLevel, [](double a, double) { return double(a == 0); }},
    {Term::Kind::Call, "sqrt", 0, [](double a, double) { return std::sqrt(a); }},
    {Term::Kind::Call, "sin", 0, [](double a, double) { return std::sin(a * degree); }},
    {Term::Kind::Call, "cos", 0, [](double a, double) { return std::cos(a * degree); }},
    {Term::Kind::Call, "tan", 0, [](double a, double) { return std::tan(a * degree); }},
    {Term::Kind::Call, "exp", 0, [](double a, double) { return std::exp(a); }},
    {Term::Kind::Call, "log", 0, [](double a, double) { return std::log(a); }},
    {Term::Kind::Call, "abs", 0, [](double a, double) { return std::abs(a); }},
    {Term::Kind::Call, "floor", 0, [](double a, double) { return std::floor(a); }},
}};

std::vector<Sign> signsOf(Term::Kind kind) {
    std::vector<Sign> signs;
    for (const Operation& operation : operations)
        if (operation.kind == kind)
            signs.push_back({operation.name, operation.level});
    return signs;
}

} // namespace

Formula::Formula(std::string_view text, std::span<const std::string> parameters, const Constants& constants) {
    static const std::vector<Sign> infixes = signsOf(Term::Kind::Infix);
    static const std::vector<Sign> prefixes = signsOf(Term::Kind::Prefix);
    const std::vector<Term> terms = parseExpression(
        text, {.infixes = infixes, .prefixes = prefixes, .deepest = limits::expressionOperations});
    if (terms.size() > mostTerms)
        refuse("{} has more than the limit of {} operations", quote(text), limits::expressionOperations);

    for (const Term& term : terms) {
        const bool isName = term.kind == Term::Kind::Name;
        const auto isOfTerm = [&](const Operation& each) {
            return each.kind == term.kind && each.name == term.text;
        };
        if (const auto operation = std::ranges::find_if(operations, isOfTerm); operation != operations.end())
            program_.push_back(
                {.operands = term.kind == Term::Kind::Infix ? 2 : 1, .apply = operation->apply});
        else if (const auto found = std::ranges::find(parameters, term.text);
                 isName && found != parameters.end())
            program_.push_back({.parameter = static_cast<int>(found - parameters.begin())});
        else if (isName && constants.contains(term.text))
            program_.push_back({.number = constants.find(term.text)->second});
        else if (term.kind == Term::Kind::Decimal || (isName && (term.text == "pi" || term.text == "phi")))
            program_.push_back({.number = Number(term.text).value()});
        else
            refuse("{} uses {}, which is neither a parameter nor a constant", quote(text), quote(term.text));
    }
}

double Formula::operator()(std::span<const double> parameters) const {
    std::array<double, mostTerms> stack;
    double result = 0;
    size_t height = 0;
    for (const Instruction& step : program_) {
        height -= step.operands;
        if (step.operands > 0) // the previous result is the last operand
            result = step.apply(stack[height], result);
        else
            result = step.parameter < 0 ? step.number : parameters[step.parameter];
        stack[height++] = result;
    }
    return result;
}

bool Formula::isConstant() const {
    return std::ranges::none_of(program_, [](const Instruction& step) { return step.parameter >= 0; });
}

} // namespace gasket
