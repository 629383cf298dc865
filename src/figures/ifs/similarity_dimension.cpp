#include "figures/ifs/similarity_dimension.h"

#include <queue>

namespace gasket {

template <class F>
Sizes sizesOf(const GraphOf<F>& graph, double power, double (*scaleOf)(const typename F::Map&)) {
    constexpr int rounds = 300; // of the power method, which then has more digits than are shown
    std::vector<std::vector<double>> factors;
    for (const auto& state : graph.states) {
        factors.emplace_back();
        for (const Branch& branch : state.branches)
            factors.back().push_back(std::pow(scaleOf(graph.maps[branch.map]), power));
    }
    std::vector<double> sums(graph.states.size(), 1);
    std::vector<double> growths;
    for (int round = 0; round < rounds; ++round) {
        // Half of each sum stays, or states that take turns would never settle.
        std::vector<double> next = sums;
        for (size_t state = 0; state < sums.size(); ++state)
            for (size_t i = 0; i < factors[state].size(); ++i)
                next[state] += factors[state][i] * sums[graph.states[state].branches[i].next];
        growths.push_back(std::log(next[0] / sums[0] / 2));
        std::ranges::transform(next, sums.begin(), [&](double sum) { return sum / next[0]; });
    }
    // Where one part is made of others that have its own dimension, the error falls only as 1/rounds. This
    // extrapolation takes that away.
    return {.ofStates = sums, .logGrowth = 2 * growths.back() - growths[rounds / 2 - 1]};
}

template <class F>
double balancingPower(const GraphOf<F>& graph, double most, double (*scaleOf)(const typename F::Map&)) {
    double low = 0;
    double high = most;
    for (int halving = 0; halving < 24; ++halving) {
        const double middle = (low + high) / 2;
        (sizesOf(graph, middle, scaleOf).logGrowth > 0 ? low : high) = middle;
    }
    return high;
}

template Sizes sizesOf(const Graph&, double, double (*)(const Affine&));
template double balancingPower(const Graph&, double, double (*)(const Affine&));

namespace {

template <class W>
struct PlacedPiece {
    typename W::Affine map;
    int state;
    double scale;

    bool operator<(const PlacedPiece& other) const { return scale < other.scale; }
};

/// A few thousand of the largest pieces: where each lies, and its size.
template <class W>
std::vector<PlacedPiece<W>> largestPiecesOf(const GraphOf<AffineFamily<W>>& graph) {
    constexpr size_t enough = 4000;
    std::vector<PlacedPiece<W>> all;
    std::priority_queue<PlacedPiece<W>> unsplit;
    unsplit.push({{}, 0, 1});
    while (!unsplit.empty() && all.size() < enough) {
        const PlacedPiece<W> parent = unsplit.top();
        unsplit.pop();
        for (const Branch& branch : graph.states[parent.state].branches) {
            const auto map = parent.map * graph.maps[branch.map];
            all.push_back({map, branch.next, meanScale(map)});
            unsplit.push(all.back());
        }
    }
    return all;
}

template <class W>
bool anyCoincide(const GraphOf<AffineFamily<W>>& graph, std::vector<PlacedPiece<W>> pieces) {
    constexpr double sameness = 1e-4; // of a piece's size; well above the rounding of a short word
    // Centres of mass, since the two halves of a rectangle have one box.
    constexpr int rounds = 200;
    auto centres = mapped(graph.states, [](const auto& state) { return state.bound.centre(); });
    for (int round = 0; round < rounds; ++round)
        for (size_t state = 0; state < centres.size(); ++state) {
            typename W::Vector pull(0);
            for (const Branch& branch : graph.states[state].branches)
                pull += graph.maps[branch.map](centres[branch.next]) - centres[state];
            centres[state] += pull / std::max(1.0, double(graph.states[state].branches.size()));
        }
    const auto centreOf = [&](const auto& piece) { return piece.map(centres[piece.state]); };
    std::ranges::sort(pieces, {}, [&](const auto& piece) { return centreOf(piece).x; });
    for (auto piece = pieces.begin(); piece != pieces.end(); ++piece) {
        const double gap = sameness * piece->scale * graph.states[piece->state].bound.radius();
        for (auto other = piece + 1; other != pieces.end() && centreOf(*other).x <= centreOf(*piece).x + gap;
             ++other)
            if (other->state == piece->state && std::abs(other->scale / piece->scale - 1) < sameness &&
                glm::distance(centreOf(*other), centreOf(*piece)) <= gap)
                return true;
    }
    return false;
}

/// The dimension of the line, plane or space that the pieces' images of one point span.
template <class W>
int roomOf(const std::vector<PlacedPiece<W>>& pieces, typename W::Vector point) {
    constexpr double flatness = 1e-6;
    std::vector<typename W::Vector> arms =
        mapped(pieces, [&](const auto& piece) { return piece.map(point) - pieces.back().map(point); });
    const auto longestArm = [&] {
        return std::ranges::max(arms, {}, [](auto arm) { return glm::length(arm); });
    };
    const double size = glm::length(longestArm());
    int room = 0;
    for (; room < W::dimension && glm::length(longestArm()) > flatness * size; ++room) {
        const auto axis = glm::normalize(longestArm());
        for (auto& arm : arms)
            arm -= axis * glm::dot(arm, axis);
    }
    return room;
}

} // namespace

template <class W>
std::optional<double> similarityDimension(const GraphOf<AffineFamily<W>>& graph) {
    for (const auto& state : graph.states)
        for (const Branch& branch : state.branches)
            if (!isSimilarity(graph.maps[branch.map], tableRounding))
                return std::nullopt;
    const std::vector<PlacedPiece<W>> pieces = largestPiecesOf<W>(graph);
    if (pieces.empty() || anyCoincide(graph, pieces))
        return std::nullopt;
    const double room = roomOf(pieces, graph.states[pieces.back().state].bound.centre());
    if (!(sizesOf(graph, room, meanScale).logGrowth < tableRounding))
        return std::nullopt;
    return balancingPower(graph, room, meanScale);
}

template std::optional<double> similarityDimension<Plane>(const GraphOf<FlatAffine>&);
template std::optional<double> similarityDimension<Space>(const GraphOf<SpaceAffine>&);

} // namespace gasket
