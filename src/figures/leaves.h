#pragma once
// The pieces in which a shape is drawn: a cover split depth first, where one depth may fade into the next.
#include "figures/figure.h"

namespace gasket {

enum class ShapeStyle { Filled, Stroked };

/// A piece within this many pixels is drawn as a dot.
constexpr double dotRadius = 1;

/// With the depth on auto, a piece is split until its radius is within this many pixels.
inline double autoLeafRadius(ShapeStyle style, const View& view, Purpose purpose) {
    constexpr double filled = 5;
    constexpr double stroked = 11;         // or their lines would run together
    constexpr double largestHeight = 2160; // a larger picture has the same shapes, magnified
    return (style == ShapeStyle::Filled ? filled : stroked) *
           std::max(1.0, view.size.height / largestHeight) * std::exp2(purpose.detailBias);
}

/// Unlike `refine`, it keeps no pieces, so it can go on to millions.
template <class F>
struct LeafWalk {
    const GraphOf<F>& graph;
    GoalOf<F> goal;  ///< its budget is of visits
    Purpose purpose; ///< leaves fade only if that is moving
    size_t visits = 0;

    bool isOverBudget() const { return visits >= goal.budget; }

    /// Calls `draw` with each leaf at most `levels` below the root, and with its weight, in the order of
    /// their addresses. `leafRadiusOf` gives the radius at which a piece is a leaf, and may correct the
    /// piece's own.
    template <class LeafRadius, class Draw>
    void from(const PieceOf<F>& root, int levels, const LeafRadius& leafRadiusOf, const Draw& draw) {
        std::vector<std::pair<PieceOf<F>, float>> stack{{root, 1}};
        while (!stack.empty()) {
            PieceOf<F> piece = stack.back().first;
            const float weight = stack.back().second;
            stack.pop_back();
            ++visits;
            const double leafRadius = leafRadiusOf(piece);
            float childWeight = weight;
            if (piece.depth - root.depth >= levels || isFinal(graph, piece, goal.maxDepth))
                childWeight = 0;
            else if (piece.radius <= leafRadius)
                childWeight *= fadeAt(1 + std::log2(piece.radius / leafRadius), purpose);
            if (childWeight < weight)
                draw(piece, weight - childWeight);
            if (childWeight == 0 || isOverBudget())
                continue;
            const auto before = std::ssize(stack);
            forEachChild(
                graph, piece, goal.window, goal.tinting,
                [&](const PieceOf<F>& child, const Branch&) { stack.emplace_back(child, childWeight); });
            std::reverse(stack.begin() + before, stack.end());
        }
    }
};

} // namespace gasket
