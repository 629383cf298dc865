#include "figures/ifs/affine_copies.h"

#include "figures/ifs/attractor.h"

namespace gasket {
namespace {

ExactPoint3 inSpace(const ExactPoint& point) {
    return {point.x, point.y, 0};
}

const ExactPoint3& inSpace(const ExactPoint3& point) {
    return point;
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

template class AffineCopies<Plane>;
template class AffineCopies<Space>;

} // namespace gasket
