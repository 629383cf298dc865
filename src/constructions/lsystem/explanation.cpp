#include "constructions/lsystem/explanation.h"

#include "base/error.h"
#include "constructions/lsystem/derivation.h"

#include <fmt/ranges.h>

namespace gasket {
namespace {

std::string meaningOf(const Productions::Letter& symbol, const LSystem& lsystem) {
    using enum Command;
    static const std::map<Command, const char*> meanings{{Move, "steps without drawing"},
                                                         {About, "turns round"},
                                                         {DrawSecond, "draws along the second heading"},
                                                         {MoveSecond, "steps along the second heading"},
                                                         {LeftSecond, "turns the second heading left"},
                                                         {RightSecond, "turns the second heading right"},
                                                         {Swap, "swaps left and right"},
                                                         {Scale, "scales the step"},
                                                         {Push, "starts a branch"},
                                                         {Pop, "goes back to its start"},
                                                         {Cut, "cuts off the rest of its branch"},
                                                         {Width, "sets the line's width"},
                                                         {OpenPolygon, "starts a filled shape"},
                                                         {ClosePolygon, "fills it"},
                                                         {MarkCorner, "marks a corner of it"},
                                                         {PitchDown, "pitches down"},
                                                         {PitchUp, "pitches up"},
                                                         {RollLeft, "rolls to the left"},
                                                         {RollRight, "rolls to the right"},
                                                         {Level, "rolls level"},
                                                         {Unknown, "is not carried out"}};
    const Command command = symbol.command;
    if (command == Nothing)
        return symbol.rules.empty() ? "does nothing" : "is only rewritten";
    if (command == Draw)
        return symbol.arity > 0 ? "draws a step of that length" : "draws a step";
    if (command == Left || command == Right) {
        const Number angle = command == Left ? lsystem.angle : lsystem.rightAngle.value_or(lsystem.angle);
        const std::string amount =
            symbol.arity > 0 ? "that much" : fmt::format("{:.4g}\u00B0", angle.value());
        return fmt::format("turns {} by {}", command == Left ? "left" : "right", amount);
    }
    return meanings.contains(command) ? meanings.at(command) : "changes the colour";
}

/// Which letters the axiom leads to.
std::vector<bool> reachedLetters(const Productions& productions) {
    std::vector<bool> isReached(productions.letters.size());
    for (std::vector<const Productions::Word*> waiting{&productions.axiom}; !waiting.empty();) {
        const Productions::Word& word = *waiting.back();
        waiting.pop_back();
        for (const Productions::Module& module : word)
            if (!isReached[module.letter]) {
                isReached[module.letter] = true;
                for (const size_t rule : productions.letters[module.letter].rules)
                    waiting.push_back(&productions.rules[rule].body);
            }
    }
    return isReached;
}

} // namespace

std::vector<Fact> legendOf(const Productions& productions, const LSystem& lsystem) {
    std::vector<Fact> legend;
    const std::vector<bool> isReached = reachedLetters(productions);
    for (size_t i = 0; i < isReached.size(); ++i) {
        const Productions::Letter& letter = productions.letters[i];
        const std::string meaning = meaningOf(letter, lsystem),
                          name = letter.name + (letter.arity > 0 ? "(\u2026)" : "");
        const auto known = std::ranges::find(legend, meaning, &Fact::value);
        if (isReached[i] && known == legend.end())
            legend.push_back({name, meaning});
        else if (isReached[i])
            known->name += " " + name;
    }
    return legend;
}

std::vector<std::string> firstRewritings(const Productions& productions, uint64_t seed, int orders,
                                         size_t length) try {
    constexpr size_t longestRewritten = 200; // this is done at every frame
    std::vector<std::string> strings;
    for (Derivation string(productions, seed);; string.rewrite()) {
        std::string& text = strings.emplace_back();
        for (auto module = string.modules().begin();
             module != string.modules().end() && text.size() <= length; ++module) {
            text += string.letterOf(*module).name;
            if (const std::span<const double> arguments = string.argumentsOf(*module); !arguments.empty())
                text += fmt::format("({:.3g})", fmt::join(arguments, ","));
        }
        if (text.size() > length)
            text = text.substr(0, length) + "\u2026";
        if (std::ssize(strings) == orders || string.modules().size() > longestRewritten)
            return strings;
    }
} catch (const InputError&) {
    return {};
}

std::vector<std::string> warningsAbout(const Productions& productions) {
    std::vector<std::string> warnings;
    const std::vector<bool> isReached = reachedLetters(productions);
    for (size_t i = 0; i < isReached.size(); ++i) {
        const Productions::Letter& letter = productions.letters[i];
        const auto isRewrittenNamesake = [&](const Productions::Letter& other) {
            return other.name == letter.name && !other.rules.empty();
        };
        const bool isIdleSign =
            letter.command == Command::Unknown ||
            (letter.command == Command::Level && !productions.leavesThePlane()) ||
            ((letter.command == Command::MarkCorner || letter.command == Command::ClosePolygon) &&
             !productions.uses(Command::OpenPolygon));
        if (!isReached[i] && !letter.rules.empty())
            warnings.push_back(fmt::format(
                "the rule for {0} is never used, since the axiom never leads to {0}", letter.name));
        else if (isReached[i] && isIdleSign)
            warnings.push_back(fmt::format("the turtle does not carry out {}", quote(letter.name)));
        else if (isReached[i] && letter.rules.empty() &&
                 std::ranges::any_of(productions.letters, isRewrittenNamesake))
            warnings.push_back(
                fmt::format("{} with {} is not rewritten, since its rule has another number of them",
                            letter.name, counted(static_cast<long long>(letter.arity), "argument")));
    }
    return warnings;
}

} // namespace gasket
