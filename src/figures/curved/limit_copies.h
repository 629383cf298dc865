#pragma once

#include "figures/curved/limit_set.h"

namespace gasket {

/// A limit set as copies of itself. Addresses are in letters, whatever runs the graph takes to get there.
class LimitCopies : public SelfSimilar {
public:
    explicit LimitCopies(std::shared_ptr<const LimitSet> limit);

    bool isOwnSystem() const override { return true; }
    size_t mapCount() const override { return limit_->letterCount; }
    std::optional<Similarities> similarities() const override;
    std::optional<double> dimension() const override;
    Spot spotAt(const Address& address, Bits bits) override;
    std::vector<ExactPoint3> hullOf(const Address& address, Bits bits) override;
    std::vector<ExactPoint3> fixedPointsOf(const Address& address, Bits bits) override;
    std::vector<Sighting> piecesIn(const View& view, double radius, int depth) override;
    std::optional<ExactPoint3> pointToDiveAt(const Camera& from, const Real& span) override;
    std::vector<Repeat> repeatsIn(const View& view, const RepeatWishes& wishes) override;
    std::optional<Location> locate(const View& view, Point pixel, double radius, double reach) override;
    std::vector<Point> landmarksIn(const View& view) override;

    const std::shared_ptr<const LimitSet>& limit() const { return limit_; }
    /// In the view's pixels, with pieces that are still far larger than the view.
    CurvedCover startingCover(const View& view) { return descent_.coverFor(view); }
    /// The same, refined.
    CurvedCover coverOf(const View& view, const GoalOf<MobiusFamily>& goal);

private:
    struct Cylinder {
        ExactMobius toWorld;
        int state = 1;
        Address letters;
        bool isAsAsked = true;
    };

    Cylinder cylinderAt(const Address& address, Bits bits) const;

    std::shared_ptr<const LimitSet> limit_;
    CurvedDescent descent_;
    std::optional<CurvedDescent> byLetters_;
    std::map<std::pair<Address, Bits>, std::vector<ExactPoint3>>
        hulls_; ///< a slide asks for the same few in every frame
};

} // namespace gasket
