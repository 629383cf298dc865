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
class LeafWalk {
public:
    /// The goal's budget is of visits. Leaves fade only if the purpose is moving.
    LeafWalk(const GraphOf<F>& graph, const GoalOf<F>& goal, Purpose purpose)
        : graph_(graph), goal_(goal), purpose_(purpose) {}

    /// Counts other work against the budget.
    void charge(size_t visits) { visits_ += visits; }
    bool isOverBudget() const { return visits_ >= goal_.budget; }

    /// Calls `draw` with each leaf at most `levels` below the root, and with its weight, in the order of
    /// their addresses. `leafRadiusOf` gives the radius at which a piece is a leaf, and may correct the
    /// piece's own.
    template <class LeafRadius, class Draw>
    void from(const PieceOf<F>& root, int levels, const LeafRadius& leafRadiusOf, const Draw& draw) {
        // The share of a piece's weight that goes to its children.
        const auto splitShareOf = [&](PieceOf<F>& piece) {
            ++visits_;
            const double leafRadius = leafRadiusOf(piece);
            if (piece.depth - root.depth >= levels || isFinal(graph_, piece, goal_.maxDepth))
                return 0.0F;
            return piece.radius <= leafRadius ? fadeFor(static_cast<float>(piece.radius / leafRadius)) : 1.0F;
        };
        std::vector<Waiting> stack{{root, 1}};
        stack[0].childWeight = splitShareOf(stack[0].piece);
        while (!stack.empty()) {
            const Waiting next = stack.back();
            stack.pop_back();
            const float childWeight = next.childWeight;
            if (childWeight < next.weight)
                draw(next.piece, next.weight - childWeight);
            if (childWeight == 0 || isOverBudget())
                continue;
            const auto before = std::ssize(stack);
            forEachChild(
                graph_, next.piece, goal_.window, goal_.tinting, [&](PieceOf<F>& child, const Branch&) {
                    const float share = splitShareOf(child);
                    if (share == 0 && std::ssize(stack) == before) // most leaves need not wait for a sibling
                        draw(child, childWeight);
                    else
                        stack.push_back({child, childWeight, childWeight * share});
                });
            std::reverse(stack.begin() + before, stack.end());
        }
    }

private:
    struct Waiting {
        PieceOf<F> piece;
        float weight = 0, childWeight = 0;
    };

    /// `size` is in a leaf's radii. The last answer is kept, since most leaves are as large as the one
    /// before.
    float fadeFor(float size) {
        if (size != lastSize_)
            lastFade_ = fadeAt(1 + std::log2(size), purpose_);
        lastSize_ = size;
        return lastFade_;
    }

    const GraphOf<F>& graph_;
    GoalOf<F> goal_;
    Purpose purpose_;
    size_t visits_ = 0;
    float lastSize_ = -1, lastFade_ = 0;
};

} // namespace gasket
