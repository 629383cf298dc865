#include "figures/ifs/affine_copies.h"

#include "figures/ifs/attractor.h"
#include "figures/ifs/cover.h"
#include "figures/ifs/hulls.h"
#include "figures/ifs/similarity_dimension.h"
#include "scene/limits.h"

#include <numeric>

namespace gasket {
namespace {

ExactPoint3 inSpace(const ExactPoint& point) {
    return {point.x, point.y, 0};
}

const ExactPoint3& inSpace(const ExactPoint3& point) {
    return point;
}

Point3 inSpace(Point point) {
    return {point, 0};
}
Point3 inSpace(Point3 point) {
    return point;
}

Box windowOf(const View& view, Plane /*world*/) {
    return view.size.box();
}
Box3 windowOf(const View& view, Space /*world*/) {
    return Lens(view.size, true).frustumOf(view.size.box());
}

/// The Frobenius norm of its linear part.
template <class W>
Real normOf(const typename W::ExactAffine& map) {
    Real norm(0, 64);
    forEachEntry<W>([&](int row, int column) {
        if (column < W::dimension)
            norm = mpfr::hypot(norm, withBits(map.at(row, column), 64));
    });
    return norm;
}

} // namespace

template <class W>
std::optional<Similarities> AffineCopies<W>::similarities() const {
    constexpr double tolerance = 5e-3; // tables give their numbers to three digits
    if (graph().states.size() > 1)
        return std::nullopt;
    Similarities result;
    for (const Branch& branch : graph().states[0].branches) {
        const auto& map = graph().maps[branch.map];
        if (!isSimilarity(map, tolerance) || meanScale(map) >= 1)
            return std::nullopt;
        result.scales.push_back(meanScale(map));
    }
    result.dimension = moranDimension(result.scales, 1000);
    return result;
}

template <class W>
std::optional<double> AffineCopies<W>::dimension() const {
    if (!dimension_)
        dimension_ = similarityDimension<W>(graph());
    return *dimension_;
}

template <class W>
typename W::Vector AffineCopies<W>::pointIn(int state) const {
    // Keeps taking the heaviest branch that shrinks well, for long enough that 0.9 to that power is no
    // length.
    constexpr int length = 200;
    const auto cost = [&](const Branch& branch) {
        const double scale = meanScale(graph().maps[branch.map]);
        return scale < 0.9 ? -branch.share : scale;
    };
    typename W::Affine word;
    for (int step = 0; step < length && !graph().states[state].branches.empty(); ++step) {
        const Branch& branch = *std::ranges::min_element(graph().states[state].branches, {}, cost);
        word = word * graph().maps[branch.map];
        state = branch.next;
    }
    return word(graph().states[0].bound.centre());
}

template <class W>
Spot AffineCopies<W>::spotAt(const Address& address, Bits bits) {
    Address word;
    int state = 0;
    for (const int map : address) {
        const std::vector<Branch>& branches = graph().states[state].branches;
        if (branches.empty())
            break;
        const auto same = std::ranges::find(branches, map, &Branch::map);
        const Branch& taken = same != branches.end() ? *same : branches[map % branches.size()];
        word.push_back(taken.map);
        state = taken.next;
    }
    const auto map = descent.mapOf(word, bits);
    return {.point = inSpace(map(exact(pointIn(state), 64))),
            .size = normOf<W>(map) * graph().states[0].bound.radius()};
}

template <class W>
std::optional<int> AffineCopies<W>::stateAt(const Address& address) const {
    int state = 0;
    for (const int map : address) {
        const std::vector<Branch>& branches = graph().states[state].branches;
        const auto taken = std::ranges::find(branches, map, &Branch::map);
        if (taken == branches.end())
            return std::nullopt;
        state = taken->next;
    }
    return state;
}

template <class W>
const std::vector<typename W::Vector>& AffineCopies<W>::hullIn(int state) {
    if (hulls_.empty()) {
        std::vector<typename W::Vector> inside(graph().states.size());
        for (size_t i = 0; i < inside.size(); ++i)
            inside[i] = pointIn(static_cast<int>(i));
        hulls_ = hullsOf<W>(graph(), inside);
    }
    return hulls_[state];
}

template <class W>
auto AffineCopies<W>::fixedPoints(Bits bits) const -> std::vector<Exact> {
    const auto near = graph().states[0].bound.grown(graph().states[0].bound.radius());
    std::vector<Exact> points;
    for (const auto& map : graph().exactMaps(bits))
        if (auto point = map.template fixedPoint<Exact>(); near.contains(approximate(point)))
            points.push_back(std::move(point));
    return points;
}

template <class W>
std::vector<ExactPoint3> AffineCopies<W>::fixedPointsOf(const Address& address, Bits bits) {
    const auto map = descent.mapOf(address, bits);
    std::vector<ExactPoint3> images;
    for (const Exact& point : fixedPoints(bits))
        images.push_back(inSpace(map(point)));
    return images;
}

template <class W>
std::vector<ExactPoint3> AffineCopies<W>::hullOf(const Address& address, Bits bits) {
    constexpr Bits grain = 512; // so that a dive seldom needs them made again
    const std::pair key(address, (bits / grain + 1) * grain);
    if (const auto known = pieceHulls_.find(key); known != pieceHulls_.end())
        return known->second;
    const std::optional<int> state = stateAt(address);
    if (!state)
        return {};

    const auto map = descent.mapOf(address, key.second);
    const std::vector<Exact> fixed = fixedPoints(key.second);
    const double tolerance = 1e-3 * graph().states[*state].bound.radius();
    std::vector<ExactPoint3> hull;
    for (const auto& corner : hullIn(*state)) {
        // A corner that is a fixed point is known exactly, so the edge stays true however closely it is seen.
        const auto same = std::ranges::find_if(
            fixed, [&](const Exact& point) { return glm::distance(approximate(point), corner) < tolerance; });
        hull.push_back(inSpace(map(same != fixed.end() ? *same : exact(corner, key.second))));
    }
    if (pieceHulls_.size() > limits::maps)
        pieceHulls_.clear();
    return pieceHulls_[key] = std::move(hull);
}

template <class W>
std::vector<Sighting> AffineCopies<W>::piecesIn(const View& view, double radius, int depth) {
    constexpr size_t budget = 20'000; // far more than could be labelled
    // A rung's pieces may be no larger than the view, so this starts from one that holds a wider view.
    constexpr int widening = 16;
    const View wide{view.camera.withSpan(view.camera.span * widening),
                    {widening * view.size.width, widening * view.size.height}};
    const Point3 shift =
        W::dimension == 2 ? Point3(wide.size.box().centre() - view.size.box().centre(), 0) : Point3(0);
    const auto window = windowOf(view, W());
    using Vector = typename W::Vector;
    CoverOf<Family> cover = descent.coverFor(wide);
    refine(cover, graph(),
           {.window = {window.low + Vector(shift), window.high + Vector(shift)},
            .radius = radius,
            .budget = budget,
            .maxDepth = depth});
    std::vector<Sighting> sightings;
    for (const PieceOf<Family>& piece : cover.pieces) {
        const std::vector<Vector>& hull = hullIn(piece.state);
        const Vector mean =
            std::accumulate(hull.begin(), hull.end(), Vector(0)) / static_cast<double>(hull.size());
        sightings.push_back(
            {descent.addressOf(cover, piece), inSpace(piece.map(mean)) - shift, piece.radius});
    }
    return sightings;
}

template class AffineCopies<Plane>;
template class AffineCopies<Space>;

} // namespace gasket
