#include "finding/symmetry.h"

#include "finding/dice.h"
#include "finding/silhouette.h"

#include <algorithm>
#include <optional>
#include <set>

namespace gasket {
namespace {

constexpr int mostFolds = 12;
constexpr size_t mostSymmetricMaps = 64; // the search takes the square of their number

/// The turns of each order, the highest first; each with any mirror, and then with none.
std::vector<std::vector<Affine>> groupsToTry(const std::vector<Affine>& maps, Point middle) {
    const auto bearingOf = [&](const Affine& map) {
        return std::atan2(map(middle).y - middle.y, map(middle).x - middle.x);
    };
    // A mirror swaps the outermost copy with one as far out, or keeps it.
    const Affine& outermost = *std::ranges::max_element(
        maps, {}, [&](const Affine& map) { return tidy(glm::distance(map(middle), middle)); });
    std::vector<std::vector<Affine>> groups;
    for (int folds = mostFolds; folds >= 1; --folds) {
        std::vector<Affine> turns;
        turns.reserve(folds);
        for (int i = 0; i < folds; ++i)
            turns.push_back(turnBy(wholeTurn * i / folds));
        for (const Affine& map : maps) {
            const Affine mirror = turnBy(bearingOf(outermost) + bearingOf(map)) * Affine{1, 0, 0, -1, 0, 0};
            std::vector<Affine>& group = groups.emplace_back(turns);
            for (const Affine& turn : turns)
                group.push_back(turn * mirror);
        }
        groups.push_back(turns);
    }
    for (std::vector<Affine>& group : groups)
        for (Affine& motion : group)
            motion = shiftBy(middle) * motion * shiftBy(-middle);
    return groups;
}

} // namespace

Symmetry::Symmetry(const std::vector<Affine>& maps) {
    if (maps.empty() || maps.size() > mostSymmetricMaps)
        return;
    const Point middle = middleOf(maps);
    const double size = boundOf(mapped(maps, [&](const Affine& map) { return map(middle); })).radius();
    const auto areAlike = [&](const Affine& first, const Affine& second) {
        constexpr double tolerance = 3e-3; // for numbers that were written to three places
        const auto agreeAt = [&](Point point) {
            return glm::distance(first(point), second(point)) <= tolerance * size;
        };
        return agreeAt(middle) && agreeAt(middle + Point(size, 0)) && agreeAt(middle + Point(0, size));
    };
    const auto motionOf = [&](const Affine& map, const std::vector<Affine>& group) -> std::optional<Motion> {
        Motion motion{map};
        for (size_t i = 0; i < maps.size() && motion.places.size() == i; ++i)
            for (size_t place = 0; place < maps.size() && motion.places.size() == i; ++place) {
                const auto within = std::ranges::find_if(
                    group, [&](const Affine& inner) { return areAlike(map * maps[i], maps[place] * inner); });
                if (within != group.end()) {
                    motion.places.push_back(place);
                    motion.withins.push_back(*within);
                }
            }
        return motion.places.size() == maps.size() ? std::optional(motion) : std::nullopt;
    };
    for (const std::vector<Affine>& group : groupsToTry(maps, middle)) {
        motions_.clear();
        std::set<size_t> placesOfFirst;
        for (size_t i = 0; i < group.size() && motions_.size() == i; ++i)
            if (const std::optional<Motion> motion = motionOf(group[i], group)) {
                motions_.push_back(*motion);
                placesOfFirst.insert(motion->places[0]);
            }
        // One ring of copies that touch, with its mirrors, could not change at all. It keeps only its turns.
        const bool isRigid = placesOfFirst.size() == maps.size() && group.size() > maps.size();
        if (motions_.size() == group.size() && !isRigid)
            return;
    }
}

std::vector<Affine> Symmetry::imposedOn(const std::vector<Affine>& maps) const {
    if (motions_.empty())
        return maps;
    std::vector means(maps.size(), Affine{0, 0, 0, 0, 0, 0});
    for (const Motion& motion : motions_)
        for (size_t i = 0; i < maps.size(); ++i) {
            const Affine broughtBack = motion.map.inverse() * maps[motion.places[i]] * motion.withins[i];
            forEachEntry<Plane>([&](int row, int column) {
                means[i].at(row, column) +=
                    broughtBack.at(row, column) / static_cast<double>(motions_.size());
            });
        }
    return means;
}

size_t Symmetry::folds() const {
    return std::max<size_t>(1, std::ranges::count_if(motions_, [](const Motion& motion) {
                                return motion.map.determinant() > 0;
                            }));
}

} // namespace gasket
