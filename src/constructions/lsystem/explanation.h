#pragma once

#include "constructions/lsystem/grammar.h"

namespace gasket {

// What a grammar does, in words, for someone who is learning to write one.

/// Each thing that the turtle does, after the symbols that ask for it.
std::vector<Fact> legendOf(const Grammar& grammar, const LSystem& lsystem);

/// The strings at orders 0, 1 and so on, each cut short at about `length` characters.
std::vector<std::string> firstRewritings(const Grammar& grammar, int orders, size_t length);

/// The symbols whose rules the axiom never leads to.
std::vector<std::string> unusedRules(const Grammar& grammar);

} // namespace gasket
