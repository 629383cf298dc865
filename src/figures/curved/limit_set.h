#pragma once
// A limit set with all that drawing it needs: its graph, its bounding discs and its dimension.

#include "figures/curved/chart.h"
#include "figures/curved/disc_covers.h"
#include "figures/curved/limit_graph.h"
#include "figures/ifs/self_similar.h"

namespace gasket {

/// The figure of some Möbius maps: all the points that ever longer words of them draw the plane towards.
class LimitSet : public LimitGraph {
public:
    /// Throws InputError if there is no such figure, or if it fills the plane. A short search also throws if
    /// the bounds are hard to find; a long one spends seconds on them, and then makes do with rough ones.
    explicit LimitSet(const ExactMaps& letters, Search farthest = Search::Short);

    const DiscCover& discCoverOf(int state) const { return (*discCovers)[state]; }
    /// The map from a piece's own coordinates, which for the whole figure are the chart's.
    Levelled mapOf(const CurvedPiece& piece) const;
    /// The state whose disc cover lies in those coordinates.
    static int stateOf(const CurvedPiece& piece) { return std::max(piece.state, 1); }
    /// Where a point of the figure within the piece is.
    Point pointIn(const CurvedPiece& piece) const;
    /// The letters that a way through the graph spells. A run of billions is cut short, and the address with
    /// it.
    Address addressOf(const std::vector<int>& path) const;
    /// Changes this figure's graph, or one with maps added, so that a whole piece goes on by letters and not
    /// into a run.
    CurvedGraph withoutEntriesToRuns(CurvedGraph given) const;
    /// The same figure with a branch for each letter and no runs, so that depths count letters.
    CurvedGraph graphOfLetters() const;
    /// Colours for the graph's maps, from those of the letters.
    Tinting tintingFor(const std::vector<Colour>& colours, Size size) const;
    std::optional<double> fineDimension() const;
    /// A warning for the user if the bounds are rough; or else empty.
    std::string notice() const;

    Mobius chart;
    std::shared_ptr<const std::vector<DiscCover>> discCovers;
    bool isRough = false; ///< the search for bounds ran out of budget
    double dimension = 1; ///< roughly
    Box bound;            ///< or of the bulk, if the figure has no end

private:
    LimitSet(const Chart& chart, LimitGraph words, FoundCovers found);

    static LimitSet searchFor(const ExactMaps& letters, Search farthest);

    mutable std::optional<std::optional<double>> fineDimension_; ///< worked out when first wanted
};

} // namespace gasket
