#include "constructions/lsystem/derivation.h"

#include "base/error.h"
#include "base/random.h"

namespace gasket {

Derivation::Derivation(const Productions& productions, uint64_t seed) : productions_(&productions) {
    String first;
    append(productions.axiom, {}, seed, first);
    adopt(std::move(first));
}

void Derivation::append(const Productions::Word& word, std::span<const double> parameters, uint64_t address,
                        String& to) const {
    if (to.modules.size() + word.size() > limits::expandedSymbols)
        refuse("order {} has more than the limit of {} symbols, and this kind of system must be written out "
               "in full",
               order_ + 1, grouped(limits::expandedSymbols));
    uint64_t place = 0;
    for (const Productions::Module& module : word) {
        to.modules.push_back({static_cast<uint32_t>(module.letter),
                              static_cast<uint32_t>(to.arguments.size()),
                              static_cast<uint32_t>(splitMix(address, ++place))});
        for (const Formula& argument : module.arguments)
            if (!(std::abs(to.arguments.emplace_back(argument(parameters))) < 1e100))
                refuse("at order {}, an argument of {} has no finite value", order_ + 1,
                       productions_->letters[module.letter].name);
    }
}

/// Carries out the cuts, and pairs the brackets.
void Derivation::adopt(String next) {
    now_ = std::move(next);
    std::vector<Module>& modules = now_.modules;
    partners_.assign(modules.size(), 0);
    std::vector<uint32_t> open;
    uint32_t kept = 0;
    int cutDepth = -1; // of the brackets opened since a cut
    for (const Module module : modules) {
        const Command command = letterOf(module).command;
        if (cutDepth >= 0)
            cutDepth += (command == Command::Push ? 1 : 0) - (command == Command::Pop ? 1 : 0);
        else if (command == Command::Cut)
            cutDepth = 0;
        if (cutDepth >= 0)
            continue;
        if (command == Command::Push)
            open.push_back(kept);
        if (command == Command::Pop) {
            partners_[kept] = open.back();
            partners_[open.back()] = kept;
            open.pop_back();
        }
        modules[kept++] = module;
    }
    modules.resize(kept);
    if (std::ranges::any_of(productions_->rules, &Productions::Rule::hasContext))
        findNeighbours();
}

/// Fills `behind_` and `ahead_` in one pass. A search from each symbol would cross the same ignored symbols
/// again and again.
void Derivation::findNeighbours() {
    const auto count = static_cast<uint32_t>(now_.modules.size());
    behind_.assign(count + 1, 0);
    ahead_.assign(count + 1, count);
    for (uint32_t i = 0; i < count; ++i) {
        const Productions::Letter& letter = letterOf(now_.modules[i]);
        if (letter.command == Command::Pop)
            behind_[i + 1] = behind_[partners_[i]];
        else
            behind_[i + 1] = letter.command == Command::Push || letter.isIgnored ? behind_[i] : i + 1;
    }
    for (uint32_t i = count; i-- > 0;) {
        const Productions::Letter& letter = letterOf(now_.modules[i]);
        if (letter.command == Command::Push)
            ahead_[i] = ahead_[partners_[i] + 1];
        else
            ahead_[i] = letter.command != Command::Pop && letter.isIgnored ? ahead_[i + 1] : i;
    }
}

/// A context follows the plant and not the string: it passes over side branches, and goes down into the
/// parent.
bool Derivation::matches(const Productions::Rule& rule, size_t place, std::vector<double>& parameters) const {
    const std::vector<Module>& modules = now_.modules;
    const auto commandAt = [&](size_t i) { return letterOf(modules[i]).command; };
    const auto bind = [&](size_t i, bool atFront) {
        const std::span<const double> own = argumentsOf(modules[i]);
        parameters.insert(atFront ? parameters.begin() : parameters.end(), own.begin(), own.end());
    };
    parameters.clear();
    bind(place, false);

    size_t before = place;
    for (size_t left = rule.left.size(); left > 0; --left) {
        const size_t wanted = rule.left[left - 1];
        before = behind_[before];
        if (before == 0 || modules[--before].letter != wanted)
            return false;
        bind(before, true);
    }

    size_t after = place + 1;
    for (const size_t wanted : rule.right) {
        const Command command = productions_->letters[wanted].command;
        const auto isPassed = [&](size_t i) {
            if (commandAt(i) == Command::Push || commandAt(i) == Command::Pop)
                return commandAt(i) == Command::Push && command != Command::Push;
            return command == Command::Pop || letterOf(modules[i]).isIgnored;
        };
        if (command != Command::Push && command != Command::Pop)
            after = ahead_[after];
        while (after < modules.size() && isPassed(after))
            after = (commandAt(after) == Command::Push ? partners_[after] : after) + 1;
        if (after == modules.size() || modules[after].letter != wanted)
            return false;
        bind(after++, false);
    }
    return !rule.condition || (*rule.condition)(parameters) != 0;
}

/// A rule with a context beats one with none. Among equals the first is chosen, or a random one if they have
/// weights.
const Productions::Rule* Derivation::ruleFor(size_t place, std::vector<double>& parameters) const {
    const Module& module = now_.modules[place];
    const Productions::Rule* chosen = nullptr;
    double total = 0;
    for (const size_t index : letterOf(module).rules) {
        const Productions::Rule& rule = productions_->rules[index];
        const bool outranks = chosen == nullptr || (rule.hasContext() && !chosen->hasContext());
        const bool competes =
            !outranks && rule.hasContext() == chosen->hasContext() && rule.weight && chosen->weight;
        if ((!outranks && !competes) || !matches(rule, place, parameters))
            continue;
        total = (outranks ? 0 : total) + rule.weight.value_or(1);
        if (unitOf(splitMix(module.address, ~index)) * total < rule.weight.value_or(1))
            chosen = &rule;
    }
    if (chosen != nullptr && letterOf(module).rules.size() > 1)
        matches(*chosen, place, parameters);
    return chosen;
}

void Derivation::rewrite() {
    constexpr size_t mostWork = 5 * limits::expandedSymbols;
    if (work_ + now_.modules.size() > mostWork)
        refuse("the orders up to {} have more than the limit of {} symbols in all", order_ + 1,
               grouped(mostWork));
    String next;
    std::vector<double> parameters;
    bool hasChanged = false;
    for (size_t place = 0; place < now_.modules.size(); ++place) {
        const Module& module = now_.modules[place];
        if (const Productions::Rule* rule = ruleFor(place, parameters)) {
            append(rule->body, parameters, module.address, next);
            hasChanged = true;
        } else {
            next.modules.push_back(
                {module.letter, static_cast<uint32_t>(next.arguments.size()), module.address});
            std::ranges::copy(argumentsOf(module), std::back_inserter(next.arguments));
        }
    }
    append({}, {}, 0, next); // adds nothing, but checks the final length
    work_ += now_.modules.size();
    hasEnded_ = !hasChanged;
    ++order_;
    adopt(std::move(next));
}

} // namespace gasket
