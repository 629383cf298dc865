#include "figures/ifs/quick_sample.h"

#include <optional>
#include <utility>

namespace gasket {
namespace {

/// One of the piece's children in the window, chosen by their shares, with the weight of them all.
std::optional<Piece> sampledChildOf(const Piece& piece, const Graph& graph, const Goal& goal) {
    std::optional<Piece> chosen;
    double shareSoFar = 0;
    forEachChild(graph, piece, goal.window, goal.tinting, [&](const Piece& child, const Branch& branch) {
        shareSoFar += branch.share;
        if (unitOf(child.hash) * shareSoFar < branch.share)
            chosen = child;
    });
    if (chosen)
        chosen->logWeight = piece.logWeight + std::log(shareSoFar);
    return chosen;
}

} // namespace

Cover quickSampleOf(const Cover& cover, const Graph& graph, const Goal& goal) {
    // A pure turn never shrinks a piece. In this many rounds, a map of 0.99 makes it seven times smaller.
    constexpr int mostRounds = 200;
    // Twice the mean of a full sample. If none were split, the light meter would be wrong by a tenth.
    const double logHeavy = cover.logWeight() + std::log(2 / static_cast<double>(goal.budget));
    // Only a map with nearly all the weight keeps pieces heavy for so long that they shed this many.
    const size_t crowd = 2 * goal.budget;
    Cover sample{.thinned = cover.thinned};
    std::vector<Piece> open = cover.pieces;
    const auto keepOpen = [&](const Piece& child, const Branch& /*branch*/) { open.push_back(child); };
    for (int round = 0; !open.empty(); ++round)
        for (const Piece& piece : std::exchange(open, {})) {
            if (piece.radius <= goal.radius || round == mostRounds) {
                sample.pieces.push_back(piece);
                continue;
            }
            sample.thinned = true; // even a whole set of children is not merged, and so is not to be drawn
            if (piece.logWeight > logHeavy && sample.pieces.size() + open.size() < crowd)
                forEachChild(graph, piece, goal.window, goal.tinting, keepOpen);
            else if (const std::optional<Piece> child = sampledChildOf(piece, graph, goal))
                open.push_back(*child);
        }
    return sample;
}

} // namespace gasket
