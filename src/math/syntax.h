#pragma once
// The one parser of expressions. It finds their structure; what a sign or a name means is for each language
// to say.

#include <span>
#include <string_view>
#include <vector>

namespace gasket {

namespace limits {
constexpr int expressionNesting = 64;
} // namespace limits

struct Sign {
    std::string_view text;
    int level; ///< the higher binds tighter
};

/// The level of the power, which groups to the right. A sign before a value binds as tightly, so that -2^2 is
/// -4.
constexpr int powerLevel = 6;
/// The level of a prefix that takes only the value next to it, as a root's sign does.
constexpr int tightestLevel = powerLevel + 1;
constexpr int productLevel = 5;

struct Notation {
    std::span<const Sign> infixes, prefixes;   ///< the longer before any that they start with
    std::span<const std::string_view> factors; ///< before which a product's sign may be left out
    int deepest = limits::expressionNesting;
};

struct Term {
    enum class Kind { Decimal, Name, Call, Prefix, Infix };
    Kind kind;
    std::string_view text;
};

/// Each term comes after its operands, and points into `text`. Throws InputError.
std::vector<Term> parseExpression(std::string_view text, const Notation& notation);

/// The length of the unsigned decimal that `text` starts with, or 0.
size_t decimalLength(std::string_view text);

} // namespace gasket
