#pragma once

#include "constructions/lsystem/productions.h"

// An L-system reduced to one replacement for each symbol, which is the form that expansions.h works from.

namespace gasket {

using Word = std::vector<int>; ///< indices of symbols

struct Symbol {
    Command command = Command::Nothing;
    std::optional<Number> amount; ///< in place of the usual step or turn, or for the commands that take one
    int rule = -1;                ///< index of what it is rewritten to, if anything
};

/// An L-system in which every symbol has one replacement, so that what it draws can be worked out by itself.
struct Grammar {
    std::vector<Symbol> symbols;
    std::vector<Word> rules;
    Word axiom, ruler;
    bool wholeTurnsAbout = false; ///< as in Fractint, where `|` is not always a half turn

    bool uses(Command command) const { return std::ranges::count(symbols, command, &Symbol::command) > 0; }
};

/// The system must pass Productions::canBeDescended. If it is stochastic, each letter becomes several
/// symbols, and the seed decides once which rule each of them follows, and which of them stand in its
/// replacement.
Grammar grammarOf(const LSystem& lsystem, uint64_t seed = 0);

} // namespace gasket
