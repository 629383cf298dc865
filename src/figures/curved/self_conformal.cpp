#include "figures/curved/self_conformal.h"

#include "figures/ifs/self_similar_steps.h"

namespace gasket {

SelfConformal::SelfConformal(std::shared_ptr<const LimitSet> limit)
    : SelfSimilarOf(limit->graph, 0), limit_(std::move(limit)), byLetters_(limit_->graphOfLetters(), 0) {
    landmarkGoal_ = {.radius = 3, .budget = 20'000}; // a cusp is many small pieces
}

std::optional<Similarities> SelfConformal::similarities() const {
    const std::optional<double> known = dimension();
    return known ? std::optional(Similarities{.dimension = *known}) : std::nullopt;
}

double SelfConformal::appealOf(const Branch& branch) const {
    constexpr double alongRun = 1e-3; // there, a dive would show a bare line for minutes
    return branch.map >= int(mapCount()) && !limit_->meanings[branch.map].word.empty() ? alongRun : 1;
}

std::vector<ExactPoint3> SelfConformal::fixedPointsOf(const Address& address, Bits bits) {
    const ExactMobius toWorld =
        address.empty() ? exact(limit_->chart, bits) : descent.mapOf(pathOf(address).maps, bits).mobius;
    const std::vector<ExactMobius> letters = limit_->lettersInChart(bits);
    std::vector<ExactPoint3> points;
    const auto add = [&](const Spelling& word) {
        const ExactMobius map = productOf(word, letters);
        if (map.flips || MobiusWord{word, approximate(map), approximate(map.traceSquared())}.isElliptic())
            return;
        const auto [numerator, denominator] =
            attractingPoint(map, std::ranges::count(limit_->cusps, word) > 0);
        const ExactComplex point = toWorld(numerator / denominator);
        if (point.modulus() < 1e12) // or it is the point at infinity
            points.push_back({point.re, point.im, 0});
    };
    for (size_t letter = 0; letter < letters.size(); ++letter)
        add(Spelling(1, static_cast<char>(letter)));
    for (const Spelling& word : limit_->cusps)
        if (word.size() > 1)
            add(word);
    return points;
}

template class SelfSimilarOf<MobiusFamily>;

} // namespace gasket
