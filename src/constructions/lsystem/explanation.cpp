#include "constructions/lsystem/explanation.h"

#include <fmt/format.h>

namespace gasket {
namespace {

std::string meaningOf(const Symbol& symbol, double angle) {
    using enum Command;
    switch (symbol.command) {
    case Nothing:
        return symbol.rule < 0 ? "does nothing" : "is only rewritten";
    case Draw:
        return "draws a step";
    case Move:
        return "steps without drawing";
    case Left:
        return fmt::format("turns left by {:.4g}\u00B0", angle);
    case Right:
        return fmt::format("turns right by {:.4g}\u00B0", angle);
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
    default:
        return "changes the colour";
    }
}

} // namespace

std::vector<Fact> legendOf(const Grammar& grammar, const LSystem& lsystem) {
    std::vector<Fact> legend;
    for (const Symbol& symbol : grammar.symbols) {
        const std::string meaning = meaningOf(symbol, lsystem.angle.value());
        const auto known = std::ranges::find(legend, meaning, &Fact::value);
        if (known == legend.end())
            legend.push_back({{symbol.letter}, meaning});
        else if (known->name.find(symbol.letter) == std::string::npos)
            known->name += {' ', symbol.letter};
    }
    return legend;
}

std::vector<std::string> firstRewritings(const Grammar& grammar, int orders, size_t length) {
    // Rules that delete symbols could pull in any amount of what is cut off, so plenty is kept.
    constexpr size_t kept = 4096;
    std::vector<std::string> strings;
    bool isCut = false;
    for (Word word = grammar.axiom; std::ssize(strings) < orders;) {
        std::string& text = strings.emplace_back();
        Word next;
        for (const int index : word) {
            const Symbol& symbol = grammar.symbols[index];
            if (text.size() <= length)
                text +=
                    symbol.letter + (symbol.amount == Number() ? "" : rounded(symbol.amount.value()).text());
            const Word& replacement = symbol.rule < 0 ? Word{index} : grammar.rules[symbol.rule];
            if (next.size() < kept)
                next.insert(next.end(), replacement.begin(), replacement.end());
        }
        if (text.size() > length || isCut)
            text = text.substr(0, length) + "\u2026";
        isCut = isCut || next.size() >= kept;
        word = std::move(next);
    }
    return strings;
}

std::vector<std::string> unusedRules(const Grammar& grammar) {
    std::vector<bool> isUsed(grammar.rules.size());
    for (std::vector<const Word*> waiting{&grammar.axiom}; !waiting.empty();) {
        const Word& word = *waiting.back();
        waiting.pop_back();
        for (const int index : word)
            if (const int rule = grammar.symbols[index].rule; rule >= 0 && !isUsed[rule]) {
                isUsed[rule] = true;
                waiting.push_back(&grammar.rules[rule]);
            }
    }
    std::vector<std::string> heads;
    for (size_t rule = 0; rule < isUsed.size(); ++rule)
        if (!isUsed[rule])
            heads.push_back(grammar.ruleHeads[rule]);
    return heads;
}

} // namespace gasket
