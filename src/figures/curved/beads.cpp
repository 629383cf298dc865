#include "figures/curved/beads.h"

#include "base/error.h"

#include <algorithm>
#include <numeric>
#include <set>
#include <span>

namespace gasket {
namespace {

/// More beads would mean fewer steps to a pixel, but each step would overshoot by more.
constexpr size_t usualBeads = 14, fewBeads = 4;
/// A radius is given this much more than it needs, so that the radii settle in a few rounds. It is left alone
/// while it has the lesser margin, which covers the strips that borrow it.
constexpr double givenMargin = 1.15, leastMargin = 1.04;

/// The beads are right when each holds the images of its own state's. So they are grown until that is so, and
/// any that a pole comes near is split.
class Threader {
public:
    explicit Threader(const LimitGraph& limit) : limit_(limit), necklaces_(limit.graph.states.size()) {
        for (int state = 1; state < std::ssize(necklaces_); ++state)
            if (ownerOf(state) == state && !limit.graph.states[state].branches.empty())
                owners_.push_back(state);
        startFromPoints();
    }

    /// False if the budget ran out first.
    bool settle(const BeadBudget& budget) {
        const auto isFull = [&](const Necklace& necklace) { return necklace.beads.size() > budget.beads; };
        while (grow()) {
            splitCrowded(budget);
            if (images_ > budget.images || std::ranges::any_of(necklaces_, isFull))
                return false;
        }
        return true;
    }

    std::vector<Necklace> finish(bool isRough) {
        for (const int state : owners_) {
            necklaces_[state].isRough = isRough;
            for (const Bead& bead : divided(state, fewBeads))
                necklaces_[state].few.push_back(bead.disc);
            necklaces_[state].whole = beadOf({}, state).disc;
        }
        for (int state = 1; state < std::ssize(necklaces_); ++state)
            necklaces_[state] = Necklace(necklaces_[ownerOf(state)]);
        return necklaces_;
    }

private:
    int ownerOf(int state) const { return limit_.graph.states[state].bound.necklace; }

    void startFromPoints() {
        Random random(2);
        for (const int state : owners_)
            for (int sample = 0; sample < 6; ++sample)
                necklaces_[state].beads.push_back({{limit_.randomPoint(state, random), 0}});
        // From a few points, then from what those gave. Discs come later, or a poor one would stay large.
        for (int pass = 0; pass < 2; ++pass)
            for (const int state : owners_) {
                std::vector<Bead> beads = divided(state, usualBeads);
                for (Bead& bead : beads)
                    bead.disc.radius = 0;
                necklaces_[state].beads = std::move(beads);
            }
    }

    /// What a bead's disc must reach to hold these of its inner beads. Notes those too near its pole.
    double radiusToHold(const Bead& bead, std::span<const size_t> indices) {
        const int owner = ownerOf(bead.state);
        double radius = 0;
        for (const size_t index : indices) {
            const Disc& inner = necklaces_[owner].beads[index].disc;
            const bool isCrowded = isNearPole(bead.map.mobius, inner);
            if (isCrowded) {
                crowded_.emplace(owner, index);
                images_ += 10; // which is about what that costs
            }
            const Disc image = bead.map.mobius.imageOf({inner.centre, isCrowded ? 0 : inner.radius});
            radius = std::max(radius, (image.centre - bead.disc.centre).modulus() + image.radius);
        }
        images_ += std::ssize(indices);
        if (!std::isfinite(radius))
            refuse("these maps do not shrink towards a figure");
        return radius;
    }

    double neededRadius(const Bead& bead) {
        indices_.resize(necklaces_[ownerOf(bead.state)].beads.size());
        std::iota(indices_.begin(), indices_.end(), 0);
        return radiusToHold(bead, indices_);
    }

    Bead beadOf(const Levelled& map, int state) {
        points_.clear();
        Box box;
        for (const Bead& inner : necklaces_[ownerOf(state)].beads) {
            points_.push_back(map.mobius(inner.disc.centre));
            box.add(pointOf(points_.back()));
        }
        const Complex middle = complexOf(box.centre());
        Bead bead{
            {std::ranges::min(points_, {}, [&](Complex z) { return (z - middle).norm(); })}, map, state};
        bead.disc.radius = givenMargin * neededRadius(bead);
        return bead;
    }

    /// Of a bead in the necklace of `owner`.
    std::vector<Bead> childrenOf(const Bead& bead, int owner) {
        std::vector<Bead> children;
        const int level = limit_.graph.states[owner].bound.leastLevel + bead.map.level;
        limit_.forEachBranch(bead.state, level, [&](const Branch& branch) {
            children.push_back(beadOf(bead.map * limit_.graph.maps[branch.map], branch.next));
        });
        return children;
    }

    /// The largest is split until there are enough. A part that is one point only ever has one.
    std::vector<Bead> divided(int state, size_t count) {
        std::vector<Bead> beads{{.state = state}};
        for (size_t splits = 0; beads.size() < count && splits < 4 * count; ++splits) {
            const auto largest =
                std::ranges::max_element(beads, {}, [](const Bead& bead) { return bead.disc.radius; });
            const std::vector<Bead> children = childrenOf(*largest, state);
            beads.erase(largest);
            beads.insert(beads.end(), children.begin(), children.end());
        }
        return beads;
    }

    /// For each state, the beads that are new or have grown since the last round began.
    std::vector<std::vector<size_t>> changedBeads() const {
        std::vector<std::vector<size_t>> changed(necklaces_.size());
        for (const int state : owners_)
            for (size_t index = 0; index < necklaces_[state].beads.size(); ++index)
                if (necklaces_[state].beads[index].news != Bead::News::None)
                    changed[state].push_back(index);
        return changed;
    }

    /// False if all were right already.
    bool grow() {
        const std::vector<std::vector<size_t>> changed = changedBeads();
        bool hasGrown = false;
        crowded_.clear();
        for (const int state : owners_)
            for (Bead& bead : necklaces_[state].beads) {
                const double needed = bead.news == Bead::News::IsNew
                                          ? neededRadius(bead)
                                          : radiusToHold(bead, changed[ownerOf(bead.state)]);
                bead.news = Bead::News::None;
                if (leastMargin * needed <= bead.disc.radius)
                    continue;
                bead.disc.radius = givenMargin * needed;
                bead.news = Bead::News::HasGrown;
                hasGrown = true;
            }
        return hasGrown || !crowded_.empty();
    }

    void splitCrowded(const BeadBudget& budget) {
        // The last first, so that the others keep their places.
        for (const auto& [state, index] : std::vector(crowded_.rbegin(), crowded_.rend())) {
            std::vector<Bead>& beads = necklaces_[state].beads;
            if (beads.size() > budget.beads || images_ > budget.images)
                return;
            const std::vector<Bead> children = childrenOf(beads[index], state);
            beads.erase(beads.begin() + static_cast<ptrdiff_t>(index));
            beads.insert(beads.end(), children.begin(), children.end());
        }
    }

    const LimitGraph& limit_;
    std::vector<Necklace> necklaces_;
    std::vector<int> owners_;
    std::set<std::pair<int, size_t>> crowded_;
    std::vector<Complex> points_;
    std::vector<size_t> indices_;
    int64_t images_ = 0;
};

} // namespace

Threading threadNecklaces(const LimitGraph& limit, const BeadBudget& budget) {
    Threader threader(limit);
    const bool isRough = !threader.settle(budget);
    return {.necklaces = threader.finish(isRough), .isRough = isRough};
}

} // namespace gasket
