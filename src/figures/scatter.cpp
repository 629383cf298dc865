#include "figures/scatter.h"

#include <algorithm>

namespace gasket {
namespace {

/// A piece that has had its first point.
struct Wet {
    Affine map;
    uint64_t hash;
    int state;
    double weight; ///< its share of the cover
    double time;   ///< of that point
};

/// Follows a piece's first point down to where it lies, and lists the pieces beside the way that are wet too.
Point follow(const Graph& graph, Wet piece, double until, std::vector<Wet>& others) {
    constexpr double resolution = 1.0 / 32; // pixels
    constexpr double unlikely = 1e-4;
    const double size = graph.states[piece.state].bound.radius();
    for (int level = 0; level < 2000; ++level) {
        const double expected = (until - piece.time) * piece.weight; // further points in this piece
        if (expected < unlikely && meanScale(piece.map) * size < resolution)
            break;
        const Graph::State& state = graph.states[piece.state];
        const Graph::Branch& first = firstBranch(state, piece.hash);
        for (const Graph::Branch& branch : state.branches) {
            if (&branch == &first || expected < unlikely * unlikely)
                continue;
            const uint64_t hash = stir(piece.hash, branch.map);
            const double variate = waitVariate(hash);
            if (variate >= expected * branch.share) // a wait is at least its variate: no need for the log
                continue;
            const double weight = piece.weight * branch.share;
            if (const double time = piece.time - std::log1p(-variate) / weight; time < until)
                others.push_back({piece.map * graph.maps[branch.map], hash, branch.next, weight, time});
        }
        piece = {piece.map * graph.maps[first.map], stir(piece.hash, first.map), first.next,
                 piece.weight * first.share, piece.time};
    }
    return piece.map(graph.states[piece.state].bound.centre());
}

} // namespace

std::vector<Drop> Rain::until(double time) const {
    std::vector<Drop> drops;
    std::vector<Wet> wet;
    const double logTotal = cover.logWeight();
    for (const Piece& piece : cover.pieces) {
        const double weight = std::exp(piece.logWeight - logTotal);
        if (piece.arrival < time * weight)
            wet.push_back({piece.map, piece.hash, piece.state, weight, piece.arrival / weight});
        const Colour colour = tinting.of(piece);
        while (!wet.empty()) {
            const Wet next = wet.back();
            wet.pop_back();
            if (const Point point = follow(graph, next, time, wet); window.contains(point))
                drops.push_back({point, next.time, colour});
        }
    }
    return drops;
}

std::vector<Drop> Rain::first(size_t count) const {
    std::vector<Drop> drops;
    const auto wanted = static_cast<double>(count);
    double time = 1.08 * wanted + 4 * std::sqrt(wanted);
    for (int attempt = 0; attempt < 4 && drops.size() < count; ++attempt) {
        drops = until(time);
        time *= std::min(3.0, 1.1 * (wanted + 4) / static_cast<double>(drops.size() + 1));
    }
    std::ranges::sort(drops, {}, &Drop::time);
    drops.resize(std::min(drops.size(), count));
    return drops;
}

} // namespace gasket
