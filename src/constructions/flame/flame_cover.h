#pragma once
// A close view of a flame that is made of copies of itself. The walkers play the whole flame, as in a far
// view, and each point is plotted through a piece of the cover. So the measure, the colours and the tone are
// the flame's own at any depth.

#include "constructions/flame/flame.h"
#include "figures/figure.h"

namespace gasket {

/// A flame that has a cover is drawn through it from this many times closer than its own size.
constexpr double coveredZoom = 8;

/// What a flame has if it is made of copies of itself, and so zooms without end.
struct DeepFlame {
    std::shared_ptr<SelfSimilar> copies;
    Box bound;
    /// Replaces the flame's one piece with those of the cover. There may be none.
    std::function<void(const View& view, FlameGame& flame)> cover;
};

/// None unless the flame's maps only move, turn and stretch, and it shrinks.
std::optional<DeepFlame> asAffineFlame(const System& system, const FlameGame& flame);
/// None unless the flame's maps all keep circles round, and it has a limit set, no final map and no xaos.
std::optional<DeepFlame> asMobiusFlame(const System& system, const FlameGame& flame);

/// A piece that meets the view.
struct FlamePiece {
    Affine toPixels;
    Affine divisor = FlameGame::Piece().divisor;
    double logWeight = 0;
    double radius = 0;
    Address address;
    /// How much a map has shrunk the piece. It is to be called with the address's maps, from the innermost
    /// out.
    std::function<double(int)> scaleOf;
};

struct FlameCover {
    std::vector<FlamePiece> pieces; ///< about as large as the view
    double logInView = 0;           ///< of the share of all points
    double wholeRadius = 0;         ///< of the figure, in the world
};

/// `describe` makes a FlamePiece of one of the descent's pieces and its path through the graph.
template <class F, class Describe>
FlameCover flameCoverOf(DescentOf<F>& descent, const View& view, const FlameGame& flame,
                        const Describe& describe) {
    constexpr size_t mostPieces = 200;
    const Box window = view.size.box();
    CoverOf<F> cover = descent.coverFor(view);
    refine(cover, descent.graph(), {window.grown(flame.tone.blurRadius + 2), window.radius(), mostPieces});
    // Only small pieces tell how much of the light is in view.
    CoverOf<F> finer = cover;
    refine(finer, descent.graph(), {.window = window, .radius = window.radius() / 24, .budget = 4000});
    if (finer.pieces.empty())
        return {};
    FlameCover found{.logInView = finer.logWeight(), .wholeRadius = descent.graph().states[0].bound.radius()};
    for (const PieceOf<F>& piece : cover.pieces)
        found.pieces.push_back(describe(piece, descent.addressOf(cover, piece)));
    return found;
}

/// Gives the flame the cover's pieces, which may be none, and a density to suit. `steady` is the share of all
/// steps that each map takes.
void plotThrough(const FlameCover& cover, const std::vector<double>& steady, const View& view,
                 FlameGame& flame);

} // namespace gasket
