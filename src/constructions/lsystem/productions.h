#pragma once

#include "constructions/lsystem/formula.h"
#include "constructions/lsystem/lsystem.h"

// An L-system's text, parsed into letters, rules and turtle commands. Both ways of drawing start from here.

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
    Cut, ///< ends its branch
    Width,
    OpenPolygon,
    ClosePolygon,
    MarkCorner,
    PitchDown,
    PitchUp,
    RollLeft,
    RollRight,
    Level,   ///< rolls until its left is horizontal
    Unknown, ///< another program's turtle would do something
};

/// An L-system in full, as chapter 1 of The Algorithmic Beauty of Plants has it. Brackets balance in each
/// word.
struct Productions {
    /// Symbols with one name but different numbers of arguments are different letters.
    struct Letter {
        std::string name;
        size_t arity = 0;
        Command command = Command::Nothing;
        bool isIgnored = false; ///< by contexts
        std::vector<size_t> rules;
    };
    struct Module {
        size_t letter = 0;
        std::vector<Formula> arguments;
        std::optional<Number> amount; ///< its first argument, exactly, if that is a constant
    };
    using Word = std::vector<Module>;
    struct Rule {
        size_t letter = 0;
        std::vector<size_t> left, right;
        /// The condition's parameters are those of the left context, then the letter's, then the right
        /// context's.
        std::optional<Formula> condition;
        std::optional<double> weight;
        Word body;

        bool hasContext() const { return !left.empty() || !right.empty(); }
    };

    std::vector<Letter> letters;
    std::vector<Rule> rules;
    Word axiom, ruler;

    bool uses(Command command) const { return std::ranges::count(letters, command, &Letter::command) > 0; }
    bool isStochastic() const;
    bool leavesThePlane() const;
    /// Whether every symbol's replacement is known without the string around it, so that none need be built.
    bool canBeDescended() const;
};

/// Throws InputError, naming the rule and the place in it.
Productions productionsOf(const LSystem& lsystem);

/// Throws InputError if one word is malformed. The message calls it `what`.
void checkWord(std::string_view word, Dialect dialect, std::string_view what);

/// The symbols that draw, for a system that does not say: F and G if there is an F, and otherwise every
/// letter; but none that moves.
std::string usualDraws(const LSystem& lsystem);

} // namespace gasket
