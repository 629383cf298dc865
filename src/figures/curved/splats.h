#pragma once
// Walks a limit set's bounding discs down to the size of a pixel, and makes a splat of each.

#include "figures/curved/limit_set.h"
#include "figures/picture/splatted_measure.h"

namespace gasket {

/// A disc, under the map of a piece.
struct SeenDisc {
    const Mobius& map;
    const Disc& own;
    Disc image;
    int state;
    const Mobius* inner = nullptr; ///< from that state's coordinates to those of `own`, if they differ

    /// A point of the figure within it.
    Point point() const { return pointOf(map(own.centre)); }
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

/// Calls `visit` with each disc of the piece that meets the window, and goes on into those for which it
/// returns true.
template <class Visit>
void forEachDisc(const LimitSet& limit, const Levelled& map, int state, const Box& window, const Visit& visit,
                 const ShrinkGuard& guard = {}) {
    const auto enter = [&](const Levelled& step, int next) {
        if (!limit.isRough)
            forEachDisc(limit, map * step, next, window, visit, guard);
        else if (const std::optional<ShrinkGuard> further = guard.after(step.mobius))
            forEachDisc(limit, map * step, next, window, visit, *further);
    };
    if (limit.graph.states[state].bound.discCover == state) {
        for (const BoundingDisc& part : limit.discCoverOf(state).discs) {
            const SeenDisc seen{map.mobius, part.disc, map.mobius.imageOf(part.disc), part.state,
                                &part.map.mobius};
            if (meets(seen.image, window) && visit(seen))
                enter(part.map, part.state);
        }
        return;
    }
    // Borrowed discs bound the piece, but do not say how many levels are left in it.
    limit.forEachBranch(state, map.level, [&](const Branch& branch) {
        const Levelled child = map * limit.graph.maps[branch.map];
        const Disc& whole = limit.discCoverOf(branch.next).whole;
        const SeenDisc seen{child.mobius, whole, child.mobius.imageOf(whole), branch.next};
        if (meets(seen.image, window) && visit(seen))
            enter(limit.graph.maps[branch.map], branch.next);
    });
}

/// The even measure of a limit set, in which each small piece has its size to the power of the dimension.
class Splats {
public:
    struct Splat {
        Point at;
        Colour colour;
        float weight;
    };

    /// The cover's pieces are in pixels, and have settled on their colours.
    Splats(std::shared_ptr<const LimitSet> limit, const CurvedCover& cover, const Tinting& tinting);

    /// The radius is the greatest that a splat may have, in pixels.
    void forEach(const Box& window, double radius, const std::function<void(const Splat&)>& visit) const;
    /// Puts a little in each empty pixel that the figure meets.
    void touchAll(Sums& sums) const;

private:
    struct Source {
        Levelled map;
        int state;
        Colour colour;
    };

    std::shared_ptr<const LimitSet> limit_;
    std::vector<Source> sources_;
};

} // namespace gasket
