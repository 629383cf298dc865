#pragma once

#include "constructions/lsystem/productions.h"

// Builds an L-system's string in full. That is needed when a rule has a context or parameters; other systems
// are drawn from expansions.h, with no string.

namespace gasket {

/// An L-system's string, built order by order.
class Derivation {
public:
    struct Module {
        uint32_t letter;
        uint32_t firstArgument;
        /// A hash of its ancestry. It seeds the module's random choices, so a higher order keeps them.
        uint32_t address;
    };

    /// At order 0. `productions` must outlive it.
    Derivation(const Productions& productions, uint64_t seed);

    /// Throws InputError if the string gets too long, or a number in it is not finite; then it stays as it
    /// was.
    void rewrite();

    int order() const { return order_; }
    /// Whether the last rewriting applied no rule, in which case no later one will.
    bool hasEnded() const { return hasEnded_; }
    const std::vector<Module>& modules() const { return now_.modules; }
    std::span<const double> argumentsOf(const Module& module) const {
        return std::span(now_.arguments).subspan(module.firstArgument, letterOf(module).arity);
    }
    const Productions::Letter& letterOf(const Module& module) const {
        return productions_->letters[module.letter];
    }

private:
    struct String {
        std::vector<Module> modules;
        std::vector<double> arguments;
    };

    void append(const Productions::Word& word, std::span<const double> parameters, uint64_t address,
                String& to) const;
    void adopt(String next);
    void findNeighbours();
    bool matches(const Productions::Rule& rule, size_t place, std::vector<double>& parameters) const;
    const Productions::Rule* ruleFor(size_t place, std::vector<double>& parameters) const;

    const Productions* productions_;
    String now_;
    /// For each gap between two symbols, where the nearest symbol that counts as a context lies, looking back
    /// and looking ahead.
    std::vector<uint32_t> behind_, ahead_;
    std::vector<uint32_t> partners_; ///< for a bracket, where its other half is
    int order_ = 0;
    size_t work_ = 0;
    bool hasEnded_ = false;
};

} // namespace gasket
