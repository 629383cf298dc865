#include "constructions/chaos/point_process.h"

#include <algorithm>

namespace gasket {
namespace {

/// A piece that has had its first point.
struct OccupiedPiece {
    Affine map;
    uint64_t hash;
    int state;
    double weight; ///< its share of the cover
    double time;   ///< of that point
};

/// Follows a piece's first point down to where it lies, and lists the pieces beside the way that are occupied
/// too.
[[gnu::flatten]] Point follow(const Graph& graph, OccupiedPiece piece, double until,
                              std::vector<OccupiedPiece>& others) {
    constexpr double resolution = 1.0 / 32; // pixels
    constexpr double unlikely = 1e-4;
    const double size = graph.states[piece.state].bound.radius();
    for (int level = 0; level < 2000; ++level) {
        const double expected = (until - piece.time) * piece.weight; // further points in this piece
        if (expected < unlikely && meanScale(piece.map) * size < resolution)
            break;
        const Graph::State& state = graph.states[piece.state];
        const Branch& first = rolledBranch(state.branches, unitOf(piece.hash));
        for (const Branch& branch : state.branches) {
            const uint64_t hash = splitMix(piece.hash, branch.map);
            const double variate = waitVariate(hash);
            // A wait is at least its variate, so the log is seldom needed. The variate is tested first,
            // since the processor can predict the outcome.
            if (variate >= expected * branch.share || &branch == &first || expected < unlikely * unlikely)
                continue;
            const double weight = piece.weight * branch.share;
            if (const double time = piece.time - std::log1p(-variate) / weight; time < until)
                others.push_back({piece.map * graph.maps[branch.map], hash, branch.next, weight, time});
        }
        piece = {piece.map * graph.maps[first.map], splitMix(piece.hash, first.map), first.next,
                 piece.weight * first.share, piece.time};
    }
    return piece.map(graph.states[piece.state].bound.centre());
}

} // namespace

std::vector<Arrival> PointProcess::until(double time) const {
    std::vector<Arrival> arrivals;
    std::vector<OccupiedPiece> occupied;
    const double logTotal = cover.logWeight();
    for (const Piece& piece : cover.pieces) {
        const double weight = std::exp(piece.logWeight - logTotal);
        if (piece.arrival < time * weight)
            occupied.push_back({piece.map, piece.hash, piece.state, weight, piece.arrival / weight});
        const Colour colour = tinting.of(piece);
        while (!occupied.empty()) {
            const OccupiedPiece next = occupied.back();
            occupied.pop_back();
            if (const Point point = follow(graph, next, time, occupied); window.contains(point))
                arrivals.push_back({point, next.time, colour});
        }
    }
    return arrivals;
}

std::vector<Arrival> PointProcess::first(size_t count) const {
    std::vector<Arrival> arrivals;
    const auto wanted = static_cast<double>(count);
    double time = 1.08 * wanted + 4 * std::sqrt(wanted);
    for (int attempt = 0; attempt < 4 && arrivals.size() < count; ++attempt) {
        arrivals = until(time);
        time *= std::min(3.0, 1.1 * (wanted + 4) / static_cast<double>(arrivals.size() + 1));
    }
    if (arrivals.size() > count) {
        std::vector<double> times = mapped(arrivals, &Arrival::time);
        std::ranges::nth_element(times, times.begin() + static_cast<ptrdiff_t>(count));
        std::erase_if(arrivals, [&](const Arrival& arrival) { return arrival.time >= times[count]; });
    }
    return arrivals;
}

} // namespace gasket
