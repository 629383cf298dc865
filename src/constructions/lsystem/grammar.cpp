#include "constructions/lsystem/grammar.h"

#include "base/error.h"
#include "base/text.h"
#include "scene/limits.h"

#include <algorithm>
#include <map>

namespace gasket {
namespace {

Command commandOf(char letter, const LSystem& lsystem) {
    using enum Command;
    static const std::map<char, Command> shared{{'+', Left}, {'-', Right}, {'|', About},
                                                {'!', Swap}, {'[', Push},  {']', Pop}};
    static const std::map<char, Command> fractint{
        {'F', Draw},        {'G', Move},  {'D', DrawSecond}, {'M', MoveSecond},  {'\\', LeftSecond},
        {'/', RightSecond}, {'@', Scale}, {'C', SetColour},  {'<', RaiseColour}, {'>', LowerColour}};
    if (shared.contains(letter))
        return shared.at(letter);
    if (lsystem.dialect == Dialect::Fractint)
        return fractint.contains(letter) ? fractint.at(letter) : Nothing;
    if (lsystem.draws.find(letter) != std::string::npos)
        return Draw;
    return lsystem.moves.find(letter) != std::string::npos ? Move : Nothing;
}

bool takesAmount(Command command) {
    using enum Command;
    return command == LeftSecond || command == RightSecond || command == Scale || command == SetColour ||
           command == RaiseColour || command == LowerColour;
}

/// Takes a number in Fractint's form off the front of `text`: I inverts it, and Q takes its root.
Number takeAmount(std::string_view& text) {
    bool inverse = false, root = false;
    for (int i = 0; i < 2 && (text.starts_with('I') || text.starts_with('Q')); ++i) {
        (text[0] == 'I' ? inverse : root) = true;
        text.remove_prefix(1);
    }
    std::string_view digits = text.substr(0, text.find_first_not_of("0123456789."));
    text.remove_prefix(digits.size());
    if (text.size() > 1 && text[0] == ',' && isDigit(text[1]))
        refuse("{} is followed by a decimal comma; write decimals with a point", quote(digits));
    digits = digits.substr(0, digits.find('.', digits.find('.') + 1)); // a second point ends the value
    const std::string value = isDecimal(digits) ? Number(digits).text() : "0";
    Number amount(fmt::format("{}{}({})", inverse ? "1/" : "", root ? "sqrt" : "", value));
    if (amount.value() > limits::coordinate)
        refuse("the number {} is past the limit of 1e9", quote(digits));
    return amount;
}

class Reader {
public:
    explicit Reader(const LSystem& lsystem) : lsystem_(lsystem) {}

    Grammar read() {
        grammar_.wholeTurnsAbout = lsystem_.dialect == Dialect::Fractint;
        grammar_.axiom = at("the axiom", [&] { return word(normal(lsystem_.axiom)); });
        if (grammar_.axiom.empty())
            refuse("the axiom is empty; it needs at least one symbol");
        grammar_.ruler = at("the ruler", [&] { return word(normal(lsystem_.ruler)); });
        const std::string rules = replaced(normal(lsystem_.rules), ";", "\n"); // easier to type in a shell
        const std::vector<std::string_view> lines = linesOf(rules);
        for (size_t i = 0; i < lines.size(); ++i)
            if (const std::string_view line = trimmed(lines[i]); !line.empty())
                at(fmt::format("line {} of the rules", i + 1), [&] { rule(line); });
        for (Symbol& symbol : grammar_.symbols)
            if (ruleOf_.contains(symbol.letter))
                symbol.rule = ruleOf_[symbol.letter];
        return grammar_;
    }

    Word word(std::string_view text) {
        Word result;
        std::vector<size_t> open;
        for (std::string_view rest = text; !rest.empty();) {
            const size_t place = text.size() - rest.size() + 1;
            const char letter = rest[0];
            rest.remove_prefix(1);
            if (isBlank(letter))
                continue;
            if (static_cast<unsigned char>(letter) > 126)
                refuse("character {} is not ASCII, which symbols must be", place);
            if (letter == '[')
                open.push_back(place);
            if (open.size() > limits::bracketNesting)
                refuse("brackets nest deeper than the limit of {}", limits::bracketNesting);
            if (letter == ']' && open.empty())
                refuse("the ']' at character {} of {} closes nothing", place, quote(text));
            if (letter == ']')
                open.pop_back();
            if (++length_ > limits::grammarSymbols)
                refuse("the system is longer than the limit of {} symbols", grouped(limits::grammarSymbols));
            const Command command = commandOf(letter, lsystem_);
            result.push_back(indexOf({letter, takesAmount(command) ? takeAmount(rest) : Number(), command}));
        }
        if (!open.empty())
            refuse("the '[' at character {} of {} is never closed", open.back(), quote(text));
        return result;
    }

private:
    std::string normal(std::string_view text) const {
        return lsystem_.dialect == Dialect::Fractint ? raised(text) : std::string(text);
    }

    void rule(std::string_view line) {
        const char letter = line[0];
        const std::string_view rest = trimmed(line.substr(1));
        const size_t arrow = rest.starts_with("->") ? 2 : rest.starts_with('=') ? 1 : 0;
        if (arrow == 0)
            refuse("{} is not a rule; write one symbol, an arrow and its replacement: F -> F+F", quote(line));
        if (letter == '[' || letter == ']')
            refuse("a bracket cannot be rewritten");
        if (!ruleOf_.emplace(letter, static_cast<int>(grammar_.rules.size())).second)
            refuse("{} already has a rule", letter);
        grammar_.ruleHeads.emplace_back(1, letter);
        grammar_.rules.push_back(word(trimmed(rest.substr(arrow))));
    }

    int indexOf(const Symbol& symbol) {
        const auto [entry, isNew] =
            indices_.emplace(symbol.letter + symbol.amount.text(), static_cast<int>(indices_.size()));
        if (isNew)
            grammar_.symbols.push_back(symbol);
        return entry->second;
    }

    const LSystem& lsystem_;
    Grammar grammar_;
    std::map<std::string, int> indices_;
    std::map<char, int> ruleOf_;
    size_t length_ = 0;
};

} // namespace

bool Grammar::uses(Command command) const {
    return std::ranges::any_of(symbols, [&](const Symbol& s) { return s.command == command; });
}

Grammar grammarOf(const LSystem& lsystem) {
    return Reader(lsystem).read();
}

void checkWord(std::string_view word, Dialect dialect, std::string_view what) {
    at(what, [&] { Reader({.ruler = "", .dialect = dialect}).word(word); });
}

} // namespace gasket
