#pragma once
// The values of a pasted program: scalars, strings and nested lists, with their arithmetic.

#include "formats/pasted/linear_form.h"

#include <vector>

namespace gasket {

/// A value as a book, Python, JavaScript, JSON, R, MATLAB or Wolfram writes one.
struct Literal {
    enum class Kind { Scalar, Text, List };

    Kind kind = Kind::List;
    std::string name; ///< of the variable, the key or the argument
    LinearForm form;
    std::string text; ///< a string's meaning, or a scalar as it was written
    std::vector<Literal> items;
    int line = 0;

    static Literal of(LinearForm form) { return {.kind = Kind::Scalar, .form = std::move(form)}; }
    /// A column is as good as a row, so a list of single numbers in lists is a list of numbers.
    static Literal ofList(std::vector<Literal> items, int line);

    bool isScalar() const { return kind == Kind::Scalar; }
    bool isText() const { return kind == Kind::Text; }
    bool isList() const { return kind == Kind::List; }
    bool isNumber() const { return isScalar() && form.isConstant() && form.isReal(); }
    bool isRow() const;    ///< a list of scalars
    bool isVector() const; ///< a list of numbers
    bool isMatrix() const; ///< a list of vectors, all as long, in which nothing has a name
    bool hasScalars() const;
    Number number() const { return form.of("").re; }
    std::vector<Number> numbers() const;
    /// The names of all the variables in it. A random number's starts with '?'.
    std::vector<std::string> variables() const;
};

// Each function below that returns a Literal may throw InputError.

Literal transposeOf(const Literal& matrix);
/// The result of one of + - * / ^. Lists take part only where every language agrees on the result: they may
/// be scaled, and may act on a point or be added to one.
Literal combinationOf(const Literal& left, char sign, const Literal& right);

/// A name in lower case, and without its library: sqrt for np.sqrt, and pi for Math.PI or M_PI.
std::string builtInName(std::string_view name);
/// Whether the name is that of sqrt, sin or another function that can be evaluated.
bool isMathFunction(std::string_view name);
/// The result of calling such a function, or one that only builds a list.
Literal resultOfCall(std::string_view function, Literal arguments);

/// The letter that a variable is known by, or 0: x for x', x_n, new_x, p.x and p[0].
char letterOf(std::string_view name);

} // namespace gasket
