#pragma once
// Parses and evaluates the expressions of a pasted program. Unlike math/expression.h, it knows variables,
// lists and strings.

#include "formats/pasted/literal.h"
#include "formats/pasted/tokens.h"

#include <set>

namespace gasket {

/// Works out arithmetic, lists, objects and functions of a point. A name that has no value is a variable.
/// It stops before the first token that cannot go on with the value, and throws InputError at any other
/// fault.
class ValueReader {
public:
    explicit ValueReader(CodeTokens& tokens) : tokens_(tokens) {}

    Literal value();
    /// Up to so many scalars with commas between them, as Python has them, or else any one value.
    Literal tuple(size_t most);
    /// Reads so many tokens as names, then a sign, and a value whose items get those names: (x, y) -> (x/2,
    /// y/2).
    Literal binding(size_t nameTokens);
    /// Whether "p = ", "with probability", "(40%)" or the like starts so many tokens ahead.
    bool startsWeight(size_t ahead) const;

    struct Definition {
        Literal value;
        size_t statement = 0;
    };
    std::map<std::string, Definition, std::less<>> definitions;
    std::set<size_t> usedStatements;

private:
    Literal product();
    Literal signedPower();
    Literal operand();
    Literal valueOf(const std::string& name);
    Literal randomNumber();
    Literal group();
    Literal item();
    bool startsFactor(const Literal& left) const;
    bool isKnown(std::string_view name) const;

    CodeTokens& tokens_;
    bool blanksPartCells_ = false; ///< as they do in MATLAB's [1 -2]
    int depth_ = 0;
    size_t copied_ = 0;
};

/// The value of a text that is one real number and nothing else.
std::optional<Number> numberIn(std::string_view text);

} // namespace gasket
