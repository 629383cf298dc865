#pragma once

#include "constructions/lsystem/lsystem.h"
#include "scene/scene.h"

namespace gasket {

/// What the turtle does on meeting a symbol that is not rewritten.
enum class Command {
    Nothing,
    Draw, ///< a step along the first heading
    Move,
    Left,
    Right,
    About,
    DrawSecond, ///< a step along the second heading
    MoveSecond,
    LeftSecond,
    RightSecond,
    Swap,
    Scale,
    Push,
    Pop,
    SetColour,
    RaiseColour,
    LowerColour,
};

using Word = std::vector<int>; ///< indices of symbols

struct Symbol {
    char letter = 0;
    Number amount; ///< for the commands that take one
    Command command = Command::Nothing;
    int rule = -1; ///< index of what it is rewritten to, if anything
};

/// An L-system's text, read. Brackets balance within each word.
struct Grammar {
    std::vector<Symbol> symbols;
    std::vector<Word> rules;
    std::vector<std::string> ruleHeads; ///< the symbol that each rewrites
    Word axiom, ruler;
    bool wholeTurnsAbout = false; ///< as in Fractint, where `|` is not always a half turn

    bool uses(Command command) const;
};

/// Throws InputError, naming the rule and the place in it.
Grammar grammarOf(const LSystem& lsystem);
/// The same checks for one word, which messages call `what`.
void checkWord(std::string_view word, Dialect dialect, std::string_view what);

} // namespace gasket
