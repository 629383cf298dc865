#include "constructions/lsystem/explanation.h"

#include "base/error.h"
#include "constructions/lsystem/derivation.h"

#include <fmt/format.h>

namespace gasket {
namespace {

std::string meaningOf(const Productions::Letter& symbol, const LSystem& lsystem) {
    using enum Command;
    switch (symbol.command) {
    case Nothing:
        return symbol.rules.empty() ? "does nothing" : "is only rewritten";
    case Draw:
        return symbol.arity > 0 ? "draws a step of that length" : "draws a step";
    case Move:
        return "steps without drawing";
    case Left:
        return symbol.arity > 0 ? "turns left by that much"
                                : fmt::format("turns left by {:.4g}\u00B0", lsystem.angle.value());
    case Right:
        return symbol.arity > 0 ? "turns right by that much"
                                : fmt::format("turns right by {:.4g}\u00B0",
                                              lsystem.rightAngle.value_or(lsystem.angle).value());
    case About:
        return "turns round";
    case DrawSecond:
        return "draws along the second heading";
    case MoveSecond:
        return "steps along the second heading";
    case LeftSecond:
        return "turns the second heading left";
    case RightSecond:
        return "turns the second heading right";
    case Swap:
        return "swaps left and right";
    case Scale:
        return "scales the step";
    case Push:
        return "starts a branch";
    case Pop:
        return "goes back to its start";
    case Cut:
        return "cuts off the rest of its branch";
    case Width:
        return "sets the line's width";
    case OpenPolygon:
        return "starts a filled shape";
    case ClosePolygon:
        return "fills it";
    case MarkCorner:
        return "marks a corner of it";
    case PitchDown:
        return "pitches down";
    case PitchUp:
        return "pitches up";
    case RollLeft:
        return "rolls to the left";
    case RollRight:
        return "rolls to the right";
    case Level:
        return "rolls level";
    case Unknown:
        return "is not carried out";
    default:
        return "changes the colour";
    }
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
            std::vector<std::string> arguments;
            for (const double argument : string.argumentsOf(*module))
                arguments.push_back(fmt::format("{:.3g}", argument));
            text +=
                string.letterOf(*module).name + (arguments.empty() ? "" : "(" + joined(arguments, ",") + ")");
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
