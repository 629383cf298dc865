#pragma once
// Walks down through a limit set's bounding discs.

#include "figures/curved/limit_set.h"

namespace gasket {

/// A cluster of discs, under the map of a piece.
struct SeenDisc {
    const Mobius& map;
    const DiscCluster& own;
    size_t index; ///< of that cluster
    Disc image;
    int owner;       ///< the state whose disc cover it is a part of
    bool isBorrowed; ///< by a thinner strip or tail, for which it stands

    /// A point of the figure within it.
    Point point() const { return pointOf(map(own.point)); }
    bool isWithin(double radius) const { return image.radius >= 0 && image.radius <= radius; }
};

/// Rough discs do not prove that every way down shrinks. This gives up a way that grows again or stalls,
/// whose points other ways reach.
struct ShrinkGuard {
    Mobius word;
    double mostShrinking = 0; ///< so far
    int steps = 0;

    /// None if the way is to be given up.
    std::optional<ShrinkGuard> after(const Mobius& step) const {
        constexpr double mostLoss = 1e5; // a sound word can lose nearly so much where poles lie close
        constexpr int patience = 200;    // a slow spiral's discs reach a pixel in fewer steps
        const Mobius longer = word * step;
        const double shrinking = longer.a.norm() + longer.b.norm() + longer.c.norm() + longer.d.norm();
        if (steps == patience || !(shrinking * mostLoss > mostShrinking))
            return std::nullopt;
        return ShrinkGuard{longer, std::max(shrinking, mostShrinking), steps + 1};
    }
};

/// Calls `visit` with each cluster that meets the window, and goes on into those for which it returns true.
template <class Visit>
class DiscWalk {
public:
    DiscWalk(const LimitSet& limit, const Box& window, Visit visit)
        : limit_(limit), window_(window), visit_(std::move(visit)) {}

    void throughPiece(const Levelled& map, int state, const ShrinkGuard& guard = {}) {
        const int owner = limit_.graph.states[state].bound.discCover;
        if (owner == state)
            return throughCluster(map, state, 0, guard);
        // Borrowed discs bound the piece, but do not say how many levels are left in it.
        if (isWanted(map, owner, 0, true))
            limit_.forEachBranch(state, map.level, [&](const Branch& branch) {
                enter(map, limit_.graph.maps[branch.map], branch.next, guard);
            });
    }

    void throughCluster(const Levelled& map, int owner, size_t index, const ShrinkGuard& guard = {}) {
        const DiscCover& discCover = limit_.discCoverOf(owner);
        // Each second half is a turn of this loop, and not a call.
        for (; isWanted(map, owner, index, false); index = discCover.clusters[index].secondHalf) {
            const DiscCluster& cluster = discCover.clusters[index];
            if (cluster.isOneDisc())
                return enter(map, discCover.discs[cluster.part].map, discCover.discs[cluster.part].state,
                             guard);
            throughCluster(map, owner, index + 1, guard);
        }
    }

private:
    /// Unless its calls are inlined, they cost a curved figure a fifth of its time.
    [[gnu::flatten]] bool isWanted(const Levelled& map, int owner, size_t index, bool isBorrowed) {
        const std::vector<DiscCluster>& clusters = limit_.discCoverOf(owner).clusters;
        if (clusters.empty())
            return false;
        const SeenDisc seen{map.mobius, clusters[index], index, map.mobius.imageOf(clusters[index].disc),
                            owner,      isBorrowed};
        return meets(seen.image, window_) && visit_(seen);
    }

    void enter(const Levelled& map, const Levelled& step, int state, const ShrinkGuard& guard) {
        if (!limit_.isRough)
            throughPiece(map * step, state, guard);
        else if (const std::optional<ShrinkGuard> further = guard.after(step.mobius))
            throughPiece(map * step, state, *further);
    }

    const LimitSet& limit_;
    Box window_;
    Visit visit_;
};

} // namespace gasket
