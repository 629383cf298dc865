#pragma once

// The bodies of the templates, for the one file of each family that instantiates them.

#include "figures/ifs/cover.h"

#include <algorithm>
#include <bit>

namespace gasket {
namespace covering {

/// A map that hardly shrinks may need many rounds to halve a piece; a pure turn never does.
constexpr int patientRounds = 24;
/// Ends the splitting even then, at a depth where only weights near e^-14 are left.
constexpr int mostRounds = 800;
/// The most pieces that one round makes before they can be thinned. It matters only where there are very many
/// maps.
constexpr size_t mostChildren = 300'000;
/// About a millionth: a piece this faint beside the rest cannot be seen under any tone curve.
constexpr double negligibleLogShare = -14;
/// Pieces are equal if they agree to this share of their radius, which is above a long word's rounding.
constexpr double sameness = 0x1p-38;
/// Keeps the round numbers that pieces usually have off the edges between two roundings.
constexpr double roundingOffset = -0.2;
/// Thinning never leaves fewer than this to go on with, or one unlucky draw could end the figure.
constexpr size_t fewestFollowed = 16;
/// The share of the points that may fall outside the window before edges are trimmed, and the most
/// halvings spent on it.
constexpr double toleratedOverhang = 0.15;
constexpr int mostTrimmings = 12;

template <class F>
double logWeightOf(const std::vector<PieceOf<F>>& pieces) {
    double most = -std::numeric_limits<double>::infinity();
    for (const PieceOf<F>& piece : pieces)
        most = std::max(most, piece.logWeight);
    const auto weightOf = [&](const PieceOf<F>& piece) { return std::exp(piece.logWeight - most); };
    return most + std::log(totalOf(pieces, weightOf));
}

template <class F>
void merge(PieceOf<F>& piece, const PieceOf<F>& equal) {
    const double heavier = std::max(piece.logWeight, equal.logWeight);
    piece.logWeight = heavier + std::log1p(std::exp(-std::abs(piece.logWeight - equal.logWeight)));
    piece.tint.mixWith(equal.tint, static_cast<float>(std::exp(equal.logWeight - piece.logWeight)));
}

/// A hash of the piece's state, and of its map in whole units. It is inlined whole, since a pile hashes
/// every child at every round.
template <class F>
[[gnu::flatten]] uint64_t keyOf(const PieceOf<F>& piece, double perUnit) {
    constexpr double wholeOnly = 0x1.8p52; // a double so large has no fraction, so adding it rounds
    uint64_t key = piece.state;
    F::forEachNumber(piece.map, [&](double number) {
        const double rounded = (number * perUnit + roundingOffset) + wholeOnly;
        key = splitMix(key, std::bit_cast<uint64_t>(rounded));
    });
    return key;
}

/// Different words can give the same piece. Adding their weights costs no accuracy, as thinning does.
template <class F>
void mergeEqual(std::vector<PieceOf<F>>& pieces, double radius) {
    // Open addressing, since a node for each piece would take a quarter of the cover's time. Keys are odd.
    std::vector<std::pair<uint64_t, size_t>> seen(std::bit_ceil(2 * pieces.size()));
    size_t kept = 0;
    for (const PieceOf<F>& piece : pieces) {
        const uint64_t key = keyOf(piece, 1 / (radius * sameness)) | 1U;
        size_t slot = (key >> 1U) & (seen.size() - 1);
        while (seen[slot].first != 0 && seen[slot].first != key)
            slot = (slot + 1) & (seen.size() - 1);
        if (seen[slot].first == 0) {
            seen[slot] = {key, kept};
            pieces[kept++] = piece;
        } else {
            merge(pieces[seen[slot].second], piece);
        }
    }
    pieces.resize(kept);
}

/// Keeps each piece with some chance, and divides its weight by that chance, so the measure is unbiased.
/// Area counts as well as weight, or a bright line would crowd out the faint leaves around it.
template <class F>
void thin(std::vector<PieceOf<F>>& pieces, size_t budget) {
    const double logTotal = logWeightOf(pieces);
    const auto areaOf = [](const PieceOf<F>& piece) {
        return F::areaOf(piece.map) * std::exp(std::min(piece.logBoost, 300.0));
    };
    double totalArea = std::numeric_limits<double>::min();
    for (const PieceOf<F>& piece : pieces)
        totalArea += areaOf(piece);
    const std::vector<double> claims = mapped(pieces, [&](const PieceOf<F>& piece) {
        return std::exp(piece.logWeight - logTotal) + areaOf(piece) / totalArea;
    });

    // A chance stops at 1, so what the heaviest pieces cannot use is passed on to the rest.
    double factor = static_cast<double>(budget) / 2;
    for (int round = 0; round < 4; ++round) {
        const double expected = totalOf(claims, [&](double claim) { return std::min(1.0, claim * factor); });
        factor *= static_cast<double>(budget) / expected;
    }

    size_t kept = 0;
    for (size_t i = 0; i < claims.size(); ++i) {
        PieceOf<F> piece = pieces[i];
        const double chance = std::min(1.0, claims[i] * factor);
        if (piece.survivalVariate >= chance)
            continue;
        piece.survivalVariate /= chance;
        piece.logWeight -= std::log(chance);
        piece.logBoost -= std::log(chance);
        pieces[kept++] = piece;
    }
    pieces.resize(kept);
}

template <class F>
class Splitter {
public:
    Splitter(CoverOf<F>& cover, const GraphOf<F>& graph, const GoalOf<F>& goal)
        : cover_(cover), graph_(graph), goal_(goal) {}

    /// Splits every piece for which `wanted` holds, and those of its children, and so on.
    template <class Wanted>
    void splitWhile(const Wanted& wanted, double radius, size_t budget) {
        std::vector<PieceOf<F>> done, large, next;
        const auto file = [&](const PieceOf<F>& piece) {
            (wanted(piece) && !isFinal(graph_, piece, goal_.maxDepth) ? next : done).push_back(piece);
        };
        std::ranges::for_each(cover_.pieces, file);
        for (int round = 0; !next.empty() && round < mostRounds; ++round) {
            if (const size_t parents =
                    std::max(fewestFollowed, std::max(mostChildren, 8 * budget) / graph_.maps.size());
                next.size() > parents)
                keepWithin(next, radius, parents);
            large.swap(next);
            next.clear();
            const double floor = round > patientRounds ? logWeightOf(done) + negligibleLogShare
                                                       : -std::numeric_limits<double>::infinity();
            for (const PieceOf<F>& piece : large)
                if (piece.logWeight >= floor)
                    split(piece, file);
            // Maps that stretch can keep any number of pieces large, so fewer and fewer are followed.
            const size_t followed = std::max(fewestFollowed, budget >> std::min(30, round / patientRounds));
            if (next.size() > followed)
                keepWithin(next, radius, followed);
            if (done.size() > 4 * budget)
                keepWithin(done, radius, 2 * budget);
        }
        done.insert(done.end(), next.begin(), next.end());
        if (done.size() > budget / 4)
            keepWithin(done, radius, budget);
        cover_.pieces = std::move(done);
    }

private:
    template <class File>
    void split(const PieceOf<F>& piece, const File& file) {
        const Branch& first = rolledBranch(graph_.states[piece.state].branches, unitOf(piece.hash));
        forEachChild(graph_, piece, goal_.window, goal_.tinting,
                     [&](PieceOf<F>& child, const Branch& branch) {
                         child.arrival *= branch.share;
                         if (goal_.timesArrivals && &branch != &first)
                             child.arrival -= std::log1p(-waitVariate(child.hash));
                         child.survivalVariate = unitOf(splitMix(child.hash, ~0ULL));
                         child.step = static_cast<int>(cover_.trail.size());
                         cover_.trail.push_back({piece.step, branch.map});
                         file(child);
                     });
    }

    void keepWithin(std::vector<PieceOf<F>>& pieces, double radius, size_t budget) {
        mergeEqual(pieces, radius);
        if (pieces.size() > budget) {
            thin(pieces, budget);
            cover_.thinned = true;
        }
    }

    CoverOf<F>& cover_;
    const GraphOf<F>& graph_;
    const GoalOf<F>& goal_;
};

} // namespace covering

template <class F>
CoverOf<F> CoverOf<F>::startingFrom(std::vector<PieceOf<F>> pieces) {
    CoverOf<F> cover{std::move(pieces), {}};
    for (PieceOf<F>& piece : cover.pieces) {
        piece.step = static_cast<int>(cover.trail.size());
        cover.trail.push_back({-1, piece.step});
    }
    return cover;
}

template <class F>
std::vector<int> CoverOf<F>::pathTo(const PieceOf<F>& piece) const {
    std::vector<int> path;
    for (int step = piece.step; step >= 0; step = trail[step].parent)
        path.push_back(trail[step].map);
    std::ranges::reverse(path);
    return path;
}

template <class F>
void CoverOf<F>::sortByAddress() {
    using Entry = std::pair<std::vector<int>, PieceOf<F>>;
    auto byPath = mapped(pieces, [&](const PieceOf<F>& piece) { return Entry(pathTo(piece), piece); });
    std::ranges::sort(byPath, {}, &Entry::first);
    pieces = mapped(byPath, &Entry::second);
}

template <class F>
double CoverOf<F>::logWeight() const {
    return covering::logWeightOf(pieces);
}

template <class F>
void refine(CoverOf<F>& cover, const GraphOf<F>& graph, const GoalOf<F>& goal) {
    std::erase_if(cover.pieces,
                  [&](const PieceOf<F>& piece) { return !shapeOf(graph, piece).meets(goal.window); });
    double largest = goal.radius;
    for (const PieceOf<F>& piece : cover.pieces)
        largest = std::max(largest, piece.radius);

    // By halves, so that thinning always compares pieces of a similar size.
    covering::Splitter<F> splitter(cover, graph, goal);
    for (int halvings = std::ilogb(largest / goal.radius); halvings >= 0; --halvings) {
        const double radius = std::ldexp(goal.radius, halvings);
        const bool wide = radius > 4 * goal.window.radius();
        // The whole figure is always split once, so that it has its colours however small it is.
        splitter.splitWhile(
            [&](const PieceOf<F>& piece) { return piece.radius > radius || (piece.isWhole && !wide); },
            radius, wide ? std::min(goal.wideBudget, goal.budget) : goal.budget);
    }
}

template <class F>
void refineWhere(CoverOf<F>& cover, const GraphOf<F>& graph, const GoalOf<F>& goal,
                 const std::function<bool(const PieceOf<F>&)>& isTooLarge) {
    covering::Splitter<F>(cover, graph, goal).splitWhile(isTooLarge, goal.radius, goal.budget);
}

template <class F>
void trimEdges(CoverOf<F>& cover, const GraphOf<F>& graph, const GoalOf<F>& goal) {
    covering::Splitter<F> splitter(cover, graph, goal);
    for (int halvings = 1; halvings <= covering::mostTrimmings; ++halvings) {
        const double logTotal = cover.logWeight();
        double overhang = 0;
        for (const PieceOf<F>& piece : cover.pieces)
            overhang += overhangs(graph, piece, goal.window) ? std::exp(piece.logWeight - logTotal) : 0;
        if (overhang < covering::toleratedOverhang)
            return;
        const double radius = std::ldexp(goal.radius, -halvings);
        splitter.splitWhile(
            [&](const PieceOf<F>& piece) {
                return piece.radius > radius && overhangs(graph, piece, goal.window);
            },
            radius, 2 * goal.budget);
    }
}

} // namespace gasket
