#pragma once
// The cover: the pieces of a figure that meet a window, and the ways to split them.

#include "figures/ifs/piece.h"

namespace gasket {

/// The pieces that together hold all of the figure within a window. docs/zoom.md has the method.
template <class F>
struct CoverOf {
    struct Step {
        int parent; ///< -1 for one of the pieces that the cover started from
        int map;    ///< or which of those it is
    };

    std::vector<PieceOf<F>> pieces;
    std::vector<Step> trail;
    bool thinned = false; ///< whether some pieces stand in for others that were dropped

    static CoverOf<F> startingFrom(std::vector<PieceOf<F>> pieces);

    /// The index of the piece that `piece` came from, then the maps that led from there.
    std::vector<int> pathTo(const PieceOf<F>& piece) const;
    void sortByAddress();
    /// log of the share of all points that the pieces hold.
    double logWeight() const;
};

using Cover = CoverOf<FlatAffine>;

template <class F>
struct GoalOf {
    WindowOf<F> window;
    double radius = 0; ///< pieces are split until they are no larger
    size_t budget = 0; ///< past about this many pieces, the cover is thinned
    int maxDepth = noDepthLimit;
    const Tinting* tinting = nullptr;
    /// The budget for pieces much wider than the window. They are few unless they overlap.
    size_t wideBudget = 600;
    bool timesArrivals = true; ///< which only points that are placed one by one need
};

using Goal = GoalOf<FlatAffine>;

/// Splits the pieces that are too large, and drops those that miss the window.
template <class F>
void refine(CoverOf<F>& cover, const GraphOf<F>& graph, const GoalOf<F>& goal);

/// Splits the pieces that are too large by some other measure, which shrinks as they do.
template <class F>
void refineWhere(CoverOf<F>& cover, const GraphOf<F>& graph, const GoalOf<F>& goal,
                 const std::function<bool(const PieceOf<F>&)>& isTooLarge);

/// Splits the pieces that hang over the window's edge, until few of their points would fall outside.
template <class F>
void trimEdges(CoverOf<F>& cover, const GraphOf<F>& graph, const GoalOf<F>& goal);

} // namespace gasket
