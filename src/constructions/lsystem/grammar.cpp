#include "constructions/lsystem/grammar.h"

#include "base/random.h"

#include <numeric>

namespace gasket {
namespace {

/// How many symbols stand for the stochastic letters: in all, and at least for each. They are enough that the
/// eye finds no repeats, and few enough that the limit curve can be found at any precision.
constexpr size_t variantsInAll = 16, fewestVariants = 8;

class Determiniser {
public:
    Determiniser(const LSystem& lsystem, uint64_t seed)
        : source_(productionsOf(lsystem)), random_(seed), decks_(source_.letters.size()) {
        const auto rewritten = static_cast<size_t>(
            std::ranges::count_if(source_.letters, [](const auto& letter) { return !letter.rules.empty(); }));
        if (source_.isStochastic())
            variants_ = std::max(fewestVariants, variantsInAll / rewritten);
        grammar.wholeTurnsAbout = lsystem.dialect == Dialect::Fractint;
        size_t count = 0;
        for (const Productions::Letter& letter : source_.letters) {
            firstRules_.push_back(count);
            count += letter.rules.empty() ? 0 : variants_;
        }
        grammar.axiom = wordOf(source_.axiom, lsystem);
        grammar.ruler = wordOf(source_.ruler, lsystem);
        for (const Productions::Letter& letter : source_.letters) {
            // Evenly spaced draws give each rule as near its share of the variants as can be.
            const double phase = random_.unit();
            for (size_t variant = 0; variant < variants_ && !letter.rules.empty(); ++variant)
                grammar.rules.push_back(
                    wordOf(ruleAt(letter, (double(variant) + phase) / double(variants_)).body, lsystem));
        }
    }

    Grammar grammar;

private:
    const Productions::Rule& ruleAt(const Productions::Letter& letter, double share) const {
        const auto weightOf = [&](size_t rule) { return source_.rules[rule].weight.value_or(1); };
        const double total = totalOf(letter.rules, weightOf);
        for (const size_t rule : letter.rules)
            if ((share -= weightOf(rule) / total) < 0)
                return source_.rules[rule];
        return source_.rules[letter.rules.back()];
    }

    /// Picks one of a letter's variants from a shuffled deck, so that all are used about equally.
    size_t dealVariant(size_t letter) {
        std::vector<size_t>& deck = decks_[letter];
        if (deck.empty()) {
            deck.resize(variants_);
            std::iota(deck.begin(), deck.end(), 0);
        }
        std::swap(deck[random_.below(deck.size())], deck.back());
        const size_t variant = deck.back();
        deck.pop_back();
        return variant;
    }

    Word wordOf(const Productions::Word& modules, const LSystem& lsystem) {
        Word word;
        for (const Productions::Module& module : modules) {
            const Productions::Letter& letter = source_.letters[module.letter];
            const Symbol symbol{
                letter.command,
                module.amount || letter.command != Command::Right ? module.amount : lsystem.rightAngle,
                letter.rules.empty()
                    ? -1
                    : static_cast<int>(firstRules_[module.letter] + dealVariant(module.letter))};
            const auto [entry, isNew] =
                indices_.try_emplace({module.letter, symbol.rule, symbol.amount ? symbol.amount->text() : ""},
                                     static_cast<int>(indices_.size()));
            if (isNew)
                grammar.symbols.push_back(symbol);
            word.push_back(entry->second);
        }
        return word;
    }

    Productions source_;
    Random random_;
    size_t variants_ = 1;
    std::vector<std::vector<size_t>> decks_;
    std::vector<size_t> firstRules_;
    std::map<std::tuple<size_t, int, std::string>, int> indices_;
};

} // namespace

Grammar grammarOf(const LSystem& lsystem, uint64_t seed) {
    return Determiniser(lsystem, seed).grammar;
}

} // namespace gasket
