#include "figures/ifs/self_affine.h"

#include "figures/ifs/attractor.h"
#include "figures/ifs/self_similar_steps.h"
#include "figures/ifs/similarity_dimension.h"

namespace gasket {

template <class W>
std::optional<Similarities> SelfAffine<W>::similarities() const {
    const GraphOf<Family>& graph = this->graph();
    if (graph.states.size() > 1)
        return std::nullopt;
    Similarities result;
    for (const Branch& branch : graph.states[0].branches) {
        const auto& map = graph.maps[branch.map];
        if (!isSimilarity(map, tableRounding) || meanScale(map) >= 1)
            return std::nullopt;
        result.scales.push_back(meanScale(map));
    }
    result.dimension = moranDimension(result.scales, 1000);
    return result;
}

template <class W>
std::optional<double> SelfAffine<W>::dimension() const {
    if (!dimension_)
        dimension_ = similarityDimension<W>(this->graph());
    return *dimension_;
}

template <class W>
double SelfAffine<W>::appealOf(const Branch& branch) const {
    constexpr double slowest = 0.97; // a map that hardly shrinks could hold a dive up for ever
    return meanScale(this->graph().maps[branch.map]) < slowest ? 1 : 0;
}

/// Applies Hutchinson's operator to the hulls of all the states, again and again.
template <class W>
auto SelfAffine<W>::hullIn(int state) -> const std::vector<Vector>& {
    constexpr int rounds = 48; // they bring the fern, whose tip shrinks by 0.85, within a thousandth
    constexpr double tolerance = 1e-4;
    if (!stateHulls_.empty())
        return stateHulls_[state];
    const GraphOf<Family>& graph = this->graph();
    for (const auto& [bound, branches] : graph.states) {
        const auto corners = bound.corners();
        const Vector inside = this->pointIn(static_cast<int>(stateHulls_.size()));
        stateHulls_.push_back(branches.empty() ? std::vector(corners.begin(), corners.end())
                                               : std::vector{inside});
    }
    for (int round = 0; round < rounds; ++round)
        for (size_t own = 0; own < stateHulls_.size(); ++own) {
            const auto& [bound, branches] = graph.states[own];
            // Without this limit, an unbounded figure would grow for ever.
            const auto allowed = bound.grown(0.01 * bound.radius());
            std::vector<Vector> images;
            for (const Branch& branch : branches)
                for (const Vector& corner : stateHulls_[branch.next])
                    if (const Vector image = graph.maps[branch.map](corner); allowed.contains(image))
                        images.push_back(image);
            if (!images.empty())
                stateHulls_[own] = convexHull(images, tolerance * bound.radius());
        }
    return stateHulls_[state];
}

template <class W>
std::vector<ExactPoint3> SelfAffine<W>::findHull(const typename SelfAffine::Path& path, Bits bits) {
    const auto map = this->descent.mapOf(path.maps, bits);
    const auto fixed = this->fixedPoints(bits);
    const double tolerance = 1e-3 * this->graph().states[path.state].bound.radius();
    std::vector<ExactPoint3> hull;
    for (const Vector& corner : hullIn(path.state)) {
        // A corner that is a fixed point is known exactly, so the edge stays true however closely it is seen.
        const auto same = std::ranges::find_if(
            fixed, [&](const auto& point) { return glm::distance(approximate(point), corner) < tolerance; });
        hull.push_back(inSpace(map(same != fixed.end() ? *same : exact(corner, bits))));
    }
    return hull;
}

template <class W>
auto SelfAffine<W>::middleOf(const PieceOf<Family>& piece) -> Vector {
    return piece.map(meanOf(hullIn(piece.state)));
}

template class SelfSimilarOf<FlatAffine>;
template class SelfSimilarOf<SpaceAffine>;
template class SelfAffine<Plane>;
template class SelfAffine<Space>;

} // namespace gasket
