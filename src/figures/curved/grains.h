#pragma once

#include "figures/curved/limit_set.h"
#include "figures/picture/dust.h"

namespace gasket {

/// A bead, under the map of a piece.
struct SeenBead {
    const Mobius& map;
    const Disc& own;
    Disc image;
    int state;
    const Mobius* inner = nullptr; ///< from that state's coordinates to those of `own`, if they differ

    /// A point of the figure within it.
    Point point() const { return pointOf(map(own.centre)); }
};

/// Calls `visit` with each bead of the piece that meets the window, and goes on into those for which it
/// returns true.
template <class Visit>
void forEachBead(const LimitSet& limit, const Levelled& map, int state, const Box& window,
                 const Visit& visit) {
    if (limit.graph.states[state].bound.necklace == state) {
        for (const Bead& bead : limit.necklaceOf(state).beads) {
            const SeenBead seen{map.mobius, bead.disc, map.mobius.imageOf(bead.disc), bead.state,
                                &bead.map.mobius};
            if (meets(seen.image, window) && visit(seen))
                forEachBead(limit, map * bead.map, bead.state, window, visit);
        }
        return;
    }
    // Borrowed beads bound the piece, but do not say how many levels are left in it.
    limit.forEachBranch(state, map.level, [&](const Branch& branch) {
        const Levelled child = map * limit.graph.maps[branch.map];
        const Disc& whole = limit.necklaceOf(branch.next).whole;
        const SeenBead seen{child.mobius, whole, child.mobius.imageOf(whole), branch.next};
        if (meets(seen.image, window) && visit(seen))
            forEachBead(limit, child, branch.next, window, visit);
    });
}

/// The even measure of a limit set, in which each small piece has its size to the power of the dimension.
class Grains {
public:
    struct Grain {
        Point at;
        Colour colour;
        float weight;
    };

    /// The cover's pieces are in pixels, and have settled on their colours.
    Grains(std::shared_ptr<const LimitSet> limit, const CurvedCover& cover, const Tinting& tinting);

    /// The radius is the greatest that a grain may have, in pixels.
    void forEach(const Box& window, double radius, const std::function<void(const Grain&)>& visit) const;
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
