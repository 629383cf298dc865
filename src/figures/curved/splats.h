#pragma once
// Cuts a limit set into splats about as large as a pixel, or into pieces that the GPU fills with splats.

#include "figures/curved/disc_walk.h"
#include "figures/picture/splatted_measure.h"

namespace gasket {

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

    /// Calls `visit` with each cluster that meets the window, and its colour, and goes on into those for
    /// which it returns true.
    template <class Visit>
    void forEachCluster(const Box& window, const Visit& visit) const {
        for (const Source& source : sources_)
            DiscWalk(*limit_, window, [&](const SeenDisc& seen) {
                return visit(seen, source.colour);
            }).throughPiece(source.map, source.state);
    }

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
