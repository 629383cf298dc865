#pragma once
// The limit set of some Möbius maps, for whatever finds its way on it.
#include "figures/curved/limit_set.h"
#include "figures/ifs/self_similar_of.h"

namespace gasket {

/// Its addresses are in letters, whatever runs the graph takes to get there.
class SelfConformal : public SelfSimilarOf<MobiusFamily> {
public:
    explicit SelfConformal(std::shared_ptr<const LimitSet> limit);

    size_t mapCount() const override { return limit_->letterCount; }
    std::optional<Similarities> similarities() const override;
    std::optional<double> dimension() const override { return limit_->fineDimension(); }
    /// The fixed points of the letters, and the cusps.
    std::vector<ExactPoint3> fixedPointsOf(const Address& address, Bits bits) override;

    const std::shared_ptr<const LimitSet>& limit() const { return limit_; }

private:
    CurvedDescent& letterDescent() override { return byLetters_; }
    Address addressOf(const std::vector<int>& maps) const override { return limit_->addressOf(maps); }
    bool isWhole(int state) const override { return limit_->isWhole(state); }
    double appealOf(const Branch& branch) const override;
    Point findPointIn(int state) const override { return limit_->pointIn({.state = state}); }

    std::shared_ptr<const LimitSet> limit_;
    CurvedDescent byLetters_;
};

} // namespace gasket
