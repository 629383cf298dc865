#pragma once

#include "figures/curved/chart.h"
#include "figures/curved/limit_graph.h"
#include "figures/ifs/self_similar.h"

namespace gasket {

/// The figure of some Möbius maps: all the points that ever longer words of them draw the plane towards.
class LimitSet : public LimitGraph {
public:
    /// Throws InputError if there is no such figure, or if it fills the plane.
    explicit LimitSet(const ExactMaps& letters) : LimitSet(letters, chartFor(letters(128))) {}

    const Necklace& necklaceOf(int state) const { return (*necklaces)[state]; }
    /// From a piece's own coordinates, which for the whole figure are the chart's.
    Levelled mapOf(const CurvedPiece& piece) const;
    /// The state whose necklace lies in those coordinates.
    static int stateOf(const CurvedPiece& piece) { return std::max(piece.state, 1); }
    /// Where a point of the figure within the piece is.
    Point pointIn(const CurvedPiece& piece) const;
    /// The letters that a way through the graph spells. A run of billions is cut short, and the address with
    /// it.
    Address addressOf(const std::vector<int>& path) const;
    /// The same figure with a branch for each letter and no runs, so that depths count letters.
    CurvedGraph graphOfLetters() const;
    /// For the graph's maps, from the letters' colours.
    Tinting tintingFor(const std::vector<Colour>& colours, Size size) const;
    double fineDimension() const;

    Mobius chart;
    std::shared_ptr<const std::vector<Necklace>> necklaces;
    bool isRough = false; ///< the search for beads ran out of time, so they may not hold all of it
    double dimension = 1; ///< roughly
    Box bound;            ///< or of the bulk, if the figure has no end

private:
    LimitSet(const ExactMaps& letters, const Chart& chart);

    mutable std::optional<double> fineDimension_;
};

} // namespace gasket
