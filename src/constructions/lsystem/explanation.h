#pragma once

#include "constructions/lsystem/productions.h"

namespace gasket {

// What a grammar does, in words, for someone who is learning to write one.

/// Each thing that the turtle does, after the symbols that ask for it.
std::vector<Fact> legendOf(const Productions& productions, const LSystem& lsystem);

/// The strings at orders 0, 1 and so on, each cut short at about `length` characters.
std::vector<std::string> firstRewritings(const Productions& productions, uint64_t seed, int orders,
                                         size_t length);

/// Rules that are never used, and commands that are not carried out.
std::vector<std::string> warningsAbout(const Productions& productions);

} // namespace gasket
