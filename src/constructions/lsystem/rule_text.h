#pragma once

#include <string>
#include <vector>

namespace gasket {

// Splits the text of L-system rules into their parts, in any of the notations that books and web pages use.

/// left < head > right : condition -> body : weight
struct RuleText {
    std::string left, head, right, condition, body, weight;
    int line = 0;

    std::string spelled() const;
};

struct RuleBook {
    std::vector<RuleText> rules;
    std::vector<std::pair<std::string, std::string>> constants;
    std::string ignored; ///< symbols that a context passes over

    /// One statement a line.
    std::string spelled() const;
};

/// Throws InputError, naming the line. With `isPlain`, a rule is only ever one symbol and its replacement.
RuleBook ruleBookOf(std::string_view text, bool isPlain = false);

/// Whether a line holds something that could be a rule or a constant.
bool looksLikeRules(std::string_view line);

/// Where `sign` first stands outside all parentheses.
size_t findOutside(std::string_view text, std::string_view sign);

} // namespace gasket
