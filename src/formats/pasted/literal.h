#pragma once

#include "formats/pasted/arithmetic.h"

namespace gasket {

/// A value as Python, JavaScript, JSON, R, MATLAB or Wolfram write one. Its structure is found, and nothing
/// is run.
struct Literal {
    enum class Kind {
        Number,
        Text,
        List,
        Code, ///< anything else; its items are the lists within it
    };

    Kind kind = Kind::Code;
    std::string name; ///< of the variable, the key or the argument
    std::string lead; ///< all that stands before the value
    std::string call; ///< the function whose brackets a list has
    Number number;
    std::string text; ///< a string's meaning, or code as it stands
    std::vector<Literal> items;
    int line = 0;

    /// A list of nothing but numbers.
    bool isVector() const;
    /// A list of such lists, all as long.
    bool isMatrix() const;
    bool hasNumbers() const;
    std::vector<Number> numbers() const;
};

/// The text must have no comments. A number that is given a name stands for it from there on. Throws
/// InputError if its brackets do not match.
std::vector<Literal> statementsIn(std::string_view text);

/// Splits at those of the signs that stand outside all brackets and strings.
std::vector<std::string_view> splitOutside(std::string_view text, std::string_view signs);

} // namespace gasket
