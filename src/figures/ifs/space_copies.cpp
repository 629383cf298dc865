#include "figures/ifs/affine_copies.h"

namespace gasket {

std::optional<ExactPoint3> SpaceCopies::pointToDiveAt(const Camera& from, const Real& span) {
    const GraphOf<SpaceAffine>& graph = descent.graph();
    const View view{from, {64, 64}};
    CoverOf<SpaceAffine> cover = descent.coverFor(view);
    refine(cover, graph, {.window = {Point3(-16), Point3(16)}, .radius = 4, .budget = 2000});
    if (cover.pieces.empty())
        return std::nullopt;
    const PieceOf<SpaceAffine> start = std::ranges::min(
        cover.pieces, {}, [&](const auto& piece) { return glm::length(shapeOf(graph, piece).centre); });
    Address address = descent.addressOf(cover, start);
    Random random(0);
    int state = start.state;
    for (double doublings = log2Of(from.span / span) + diveMargin; doublings > 0;) {
        // Of two by chance, the fuller, so that no flat map squashes all that follows.
        const auto volumeOf = [&](const Branch& branch) {
            return std::abs(graph.maps[branch.map].determinant());
        };
        const std::vector<Branch>& branches = graph.states[state].branches;
        const Branch &first = rolledBranch(branches, random.unit()),
                     &second = rolledBranch(branches, random.unit());
        const Branch& taken = volumeOf(second) > volumeOf(first) ? second : first;
        doublings += std::clamp(std::log2(largestScale(graph.maps[taken.map])), -30.0, -0.01);
        address.push_back(taken.map);
        state = taken.next;
    }
    return descent.mapOf(address, Camera::bitsFor(span) + 32)(exact(graph.states[0].bound.centre(), 64));
}

/// Only words that do not turn count, since a camera that flies cannot follow every turn.
std::vector<Repeat> SpaceCopies::repeatsIn(const View& view, const RepeatWishes& wishes) {
    const GraphOf<SpaceAffine>& graph = descent.graph();
    const double height = view.size.height;
    CoverOf<SpaceAffine> cover = descent.coverFor(view);
    if (cover.pieces.empty() || cover.pieces[0].radius > 4 * height)
        refine(cover, graph,
               {Box3{wishes.goal * height, wishes.goal * height}.grown(height / 8), 2 * height, 8});

    struct Found {
        Point3 offset;
        double scale, cost;
    };
    std::vector<Found> found;
    for (const PieceOf<SpaceAffine>& piece : cover.pieces) {
        std::vector<std::pair<Affine3, int>> words{{{}, piece.state}};
        for (size_t next = 0; next < words.size(); ++next) {
            const auto [word, state] = words[next];
            const double scale = word.at(0, 0);
            if (state == piece.state && isScaling(word) && scale < 0.97 && scale > 1e-3) {
                const Point3 offset = piece.map(word.fixedPoint<Point3>()) / height;
                const double excessZoom = std::max(0.0, -std::log2(scale) - wishes.doublings);
                found.push_back({offset, scale,
                                 glm::distance(offset, wishes.goal) * (wishes.centreIsGiven ? 10 : 1) +
                                     excessZoom - 0.02 * std::log2(scale)});
            }
            for (const Branch& branch : graph.states[state].branches)
                if (words.size() < 1000)
                    words.emplace_back(word * graph.maps[branch.map], branch.next);
        }
    }
    std::ranges::stable_sort(found, {}, &Found::cost);
    constexpr size_t worthTrying = 12;
    std::vector<Repeat> repeats;
    for (const Found& each : std::span(found).first(std::min(found.size(), worthTrying)))
        repeats.push_back({.offset = each.offset, .scale = each.scale});
    return repeats;
}

} // namespace gasket
