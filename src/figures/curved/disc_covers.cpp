#include "figures/curved/disc_covers.h"

#include "base/error.h"
#include "figures/curved/disc_clusters.h"

#include <algorithm>
#include <numeric>
#include <set>
#include <span>

namespace gasket {
namespace {

/// More discs would mean fewer steps to a pixel, but each step would overshoot by more.
constexpr size_t usualDiscs = 14;
/// A radius is given this much more than it needs, so that the radii settle in a few rounds. It is left alone
/// while it has the lesser margin, which covers the strips that borrow it.
constexpr double givenMargin = 1.15, leastMargin = 1.04;

/// The discs are right when each holds the images of its own state's. So they are grown until that is so, and
/// any that a pole comes near is split.
class DiscCoverSearch {
public:
    explicit DiscCoverSearch(const LimitGraph& limit)
        : limit_(limit), discCovers_(limit.graph.states.size()) {
        for (int state = 1; state < std::ssize(discCovers_); ++state)
            if (ownerOf(state) == state && !limit.graph.states[state].branches.empty())
                owners_.push_back(state);
        startFromPoints();
    }

    /// False if the budget ran out first.
    bool settle(const DiscBudget& budget) {
        const auto isFull = [&](const DiscCover& discCover) { return discCover.discs.size() > budget.discs; };
        while (grow()) {
            splitCrowded(budget);
            if (images_ > budget.images || std::ranges::any_of(discCovers_, isFull))
                return false;
        }
        return true;
    }

    std::vector<DiscCover> finish(bool isRough) {
        for (const int state : owners_) {
            discCovers_[state].isRough = isRough;
            discCovers_[state].clusters = clustersOf(discCovers_[state].discs);
            discCovers_[state].whole = boundingDiscOf({}, state).disc;
        }
        for (int state = 1; state < std::ssize(discCovers_); ++state)
            discCovers_[state] = DiscCover(discCovers_[ownerOf(state)]);
        return discCovers_;
    }

private:
    int ownerOf(int state) const { return limit_.graph.states[state].bound.discCover; }

    void startFromPoints() {
        Random random(2);
        for (const int state : owners_)
            for (int sample = 0; sample < 6; ++sample)
                discCovers_[state].discs.push_back({{limit_.randomPoint(state, random), 0}});
        // From a few points, then from what those gave. Radii come later, or a poor one would stay large.
        for (int pass = 0; pass < 2; ++pass)
            for (const int state : owners_) {
                std::vector<BoundingDisc> discs = divided(state, usualDiscs);
                for (BoundingDisc& part : discs)
                    part.disc.radius = 0;
                discCovers_[state].discs = std::move(discs);
            }
    }

    /// The radius that the part's disc needs to hold the images of these discs of its state. Those that are
    /// too near its map's pole are noted, to be split.
    double radiusToHold(const BoundingDisc& part, std::span<const size_t> indices) {
        const int owner = ownerOf(part.state);
        double radius = 0;
        for (const size_t index : indices) {
            const Disc& inner = discCovers_[owner].discs[index].disc;
            const bool isCrowded = isNearPole(part.map.mobius, inner);
            if (isCrowded) {
                crowded_.emplace(owner, index);
                images_ += 10; // which is about what that costs
            }
            const Disc image = part.map.mobius.imageOf({inner.centre, isCrowded ? 0 : inner.radius});
            radius = std::max(radius, (image.centre - part.disc.centre).modulus() + image.radius);
        }
        images_ += std::ssize(indices);
        if (!std::isfinite(radius))
            refuse("these maps do not shrink towards a figure");
        return radius;
    }

    double neededRadius(const BoundingDisc& part) {
        indices_.resize(discCovers_[ownerOf(part.state)].discs.size());
        std::iota(indices_.begin(), indices_.end(), 0);
        return radiusToHold(part, indices_);
    }

    BoundingDisc boundingDiscOf(const Levelled& map, int state) {
        points_.clear();
        Box box;
        for (const BoundingDisc& inner : discCovers_[ownerOf(state)].discs) {
            points_.push_back(map.mobius(inner.disc.centre));
            box.add(pointOf(points_.back()));
        }
        const Complex middle = complexOf(box.centre());
        BoundingDisc part{
            {std::ranges::min(points_, {}, [&](Complex z) { return (z - middle).norm(); })}, map, state};
        part.disc.radius = givenMargin * neededRadius(part);
        return part;
    }

    /// The parts into which one part of the disc cover of `owner` splits.
    std::vector<BoundingDisc> childrenOf(const BoundingDisc& part, int owner) {
        std::vector<BoundingDisc> children;
        const int level = limit_.graph.states[owner].bound.leastLevel + part.map.level;
        limit_.forEachBranch(part.state, level, [&](const Branch& branch) {
            children.push_back(boundingDiscOf(part.map * limit_.graph.maps[branch.map], branch.next));
        });
        return children;
    }

    /// Splits the largest disc until there are `count`. A figure that is one point only ever has one disc.
    std::vector<BoundingDisc> divided(int state, size_t count) {
        std::vector<BoundingDisc> discs{{.state = state}};
        for (size_t splits = 0; discs.size() < count && splits < 4 * count; ++splits) {
            const auto largest = std::ranges::max_element(
                discs, {}, [](const BoundingDisc& part) { return part.disc.radius; });
            const std::vector<BoundingDisc> children = childrenOf(*largest, state);
            discs.erase(largest);
            discs.insert(discs.end(), children.begin(), children.end());
        }
        return discs;
    }

    /// For each state, the discs that are new or have grown since the last round began.
    std::vector<std::vector<size_t>> changedDiscs() const {
        std::vector<std::vector<size_t>> changed(discCovers_.size());
        for (const int state : owners_)
            for (size_t index = 0; index < discCovers_[state].discs.size(); ++index)
                if (discCovers_[state].discs[index].news != BoundingDisc::News::None)
                    changed[state].push_back(index);
        return changed;
    }

    /// Grows each disc to hold its images. False if no disc had to grow, and none is to be split.
    bool grow() {
        const std::vector<std::vector<size_t>> changed = changedDiscs();
        bool hasGrown = false;
        crowded_.clear();
        for (const int state : owners_)
            for (BoundingDisc& part : discCovers_[state].discs) {
                const double needed = part.news == BoundingDisc::News::IsNew
                                          ? neededRadius(part)
                                          : radiusToHold(part, changed[ownerOf(part.state)]);
                part.news = BoundingDisc::News::None;
                if (leastMargin * needed <= part.disc.radius)
                    continue;
                part.disc.radius = givenMargin * needed;
                part.news = BoundingDisc::News::HasGrown;
                hasGrown = true;
            }
        return hasGrown || !crowded_.empty();
    }

    void splitCrowded(const DiscBudget& budget) {
        // The last first, so that the others keep their places.
        for (const auto& [state, index] : std::vector(crowded_.rbegin(), crowded_.rend())) {
            std::vector<BoundingDisc>& discs = discCovers_[state].discs;
            if (discs.size() > budget.discs || images_ > budget.images)
                return;
            const std::vector<BoundingDisc> children = childrenOf(discs[index], state);
            discs.erase(discs.begin() + static_cast<ptrdiff_t>(index));
            discs.insert(discs.end(), children.begin(), children.end());
        }
    }

    const LimitGraph& limit_;
    std::vector<DiscCover> discCovers_;
    std::vector<int> owners_;
    std::set<std::pair<int, size_t>> crowded_;
    std::vector<Complex> points_;
    std::vector<size_t> indices_;
    int64_t images_ = 0;
};

} // namespace

FoundCovers findDiscCovers(const LimitGraph& limit, const DiscBudget& budget) {
    DiscCoverSearch search(limit);
    const bool isRough = !search.settle(budget);
    return {.discCovers = search.finish(isRough), .isRough = isRough};
}

} // namespace gasket
