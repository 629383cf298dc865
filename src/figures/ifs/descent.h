#pragma once
// The descent: finds the pieces that meet a view at any depth of zoom.

#include "figures/ifs/cover.h"
#include "figures/ifs/product_cache.h"
#include "math/camera.h"

#include <map>
#include <memory>

namespace gasket {

/// The way down to a view, in arbitrary precision, remembered so that a frame costs the same at any depth.
///
/// It is a ladder. Each rung is the cover of one cell of a fixed grid, 256 times finer than the rung
/// above, so a rung depends only on where the view is and never on how the view got there.
template <class F>
class DescentOf {
public:
    using World = typename F::World;
    using Graph = GraphOf<F>;
    using Piece = PieceOf<F>;
    using Cover = CoverOf<F>;
    using ExactMap = typename F::ExactMap;
    using Cell = std::array<Integer, World::dimension>;

    /// A word of maps, in stretches that deeper words share.
    struct SharedWord {
        std::shared_ptr<const SharedWord> before;
        std::vector<uint16_t> maps;
    };
    struct ExactPiece {
        Piece piece; ///< in its rung's coordinates
        ExactMap toWorld;
        std::shared_ptr<const SharedWord> address;
    };
    struct Rung {
        Cell cell;
        /// From coordinates in which the rung's window runs from -1 to 1.
        typename World::ExactAffine toWorld;
        std::vector<ExactPiece> pieces;
        std::vector<ExactPiece> oversized; ///< may not be split, and too large for doubles
        bool thinned = false;
    };

    DescentOf(Graph graph, uint64_t seed, int maxDepth = noDepthLimit);

    const Graph& graph() const { return graph_; }
    uint64_t seed() const { return seed_; }
    int maxDepth() const { return maxDepth_; }

    /// The deepest rung that holds the view. Valid until the next call.
    const Rung& rungFor(const View& view);
    /// The pieces of the view's rung in its pixels, ready to be refined in doubles.
    Cover coverFor(const View& view);
    /// All the maps of a piece of the latest cover, outermost first.
    std::vector<int> addressOf(const Cover& cover, const Piece& piece) const;
    static std::vector<int> mapsOf(const SharedWord* word);
    /// How many times the graph's outward word was undone, to make the piece from which those maps start.
    int timesOut() const { return timesOut_; }
    /// The composition of an address's maps.
    ExactMap mapOf(const std::vector<int>& address, Bits bits) const;

    /// The exact map of a piece of the latest cover. It starts from the rung's own, which is far less work.
    ExactMap mapOf(const Cover& cover, const Piece& piece) const;

    /// For a figure that needs more digits than it takes to place its pieces.
    void raisePrecision(Bits needed);

private:
    /// Forgets all the rungs but the top one.
    void restart();
    /// Makes the top rung large enough for the view, if the figure goes on outwards.
    void reachOutTo(const View& view);
    Rung emptyRung(int level, const Cell& cell) const;
    /// Fills in an empty rung, whose frame is in the same coordinates as that of the one above.
    Rung below(const Rung& above, Rung rung, const std::vector<typename F::Step>& maps) const;
    /// The rung many levels below. The way there is found with short numbers, in the coordinates of `above`,
    /// and only the pieces that arrive are worked out in full.
    template <class CellAt>
    Rung leapFrom(const Rung& above, int from, int to, const CellAt& cellAt);
    /// The rung's pieces in other coordinates.
    Cover coverOf(const Rung& rung, const typename World::Affine& change) const;

    Graph graph_;
    uint64_t seed_;
    int maxDepth_;
    int topExponent_;  ///< the cells of level 0 are 2^topExponent_ wide
    int topLevel_ = 0; ///< below 0 only for a figure that goes on outwards
    int timesOut_ = 0;
    Bits bits_ = 0;
    std::vector<typename F::Step> maps_;
    std::vector<typename F::Step> shortMaps_; ///< for leaps
    ProductCache<typename F::Step> products_; ///< of `maps_`
    std::map<int, Rung> rungs_;
    int latest_ = 0;
};

using Descent = DescentOf<FlatAffine>;

} // namespace gasket
