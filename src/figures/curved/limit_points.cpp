#include "figures/curved/limit_points.h"

#include "figures/curved/disc_walk.h"

namespace gasket {
namespace {

/// A piece, and when its first point comes.
struct Runner {
    Levelled map;
    int state = 0;
    uint64_t hash = 0;
    double weight = 0;
    double time = 0;
    int lastMap = 0;
};

class Race {
public:
    Race(const LimitSet& limit, uint64_t seed) : limit_(limit), seed_(seed) {}

    Runner entered(const Levelled& map, int state, uint64_t hash, int lastMap = 0) const {
        const Levelled own = limit_.mapOf({.map = map, .state = state});
        const double weight = weightOf(own.mobius, limit_.discCoverOf(std::max(state, 1)));
        return {map, state, hash, weight, -std::log1p(-unitOf(splitMix(hash, seed_))) / weight, lastMap};
    }

    /// Replaces `copies` with those of the piece, the winner first.
    void run(const Runner& piece, std::vector<Runner>& copies) const {
        copies.clear();
        limit_.forEachBranch(piece.state, piece.map.level, [&](const Branch& branch) {
            copies.push_back(entered(piece.map * limit_.graph.maps[branch.map], branch.next,
                                     splitMix(piece.hash, branch.map), branch.map));
        });
        if (copies.empty())
            return;
        std::iter_swap(copies.begin(), std::ranges::min_element(copies, {}, &Runner::time));
        const double start = piece.time - copies[0].time;
        for (Runner& copy : copies)
            copy.time += start;
        copies[0].time = piece.time;
    }

    /// Follows a piece's first point down to where it lies, and lists the pieces beside the way that have a
    /// point by the time `until`.
    Point follow(Runner piece, double until, std::vector<Runner>& others) {
        constexpr double resolution = 0.2; // pixels
        constexpr double unlikely = 0.05;  // for a further point in the piece
        constexpr int mostLevels = 400;    // rough discs do not prove that every way down shrinks
        const double leastWeight = std::min(std::pow(resolution, limit_.dimension), unlikely / until);
        for (int level = 0; level < mostLevels && piece.weight > leastWeight; ++level) {
            run(piece, copies_);
            if (copies_.empty())
                break;
            piece = copies_[0];
            std::copy_if(copies_.begin() + 1, copies_.end(), std::back_inserter(others),
                         [&](const Runner& copy) { return copy.time < until; });
        }
        return limit_.pointIn({.map = piece.map, .state = piece.state});
    }

private:
    /// A line's length counts to the power of the dimension here, which spaces its points as those round it
    /// are.
    double weightOf(const Mobius& map, const DiscCover& discCover) const {
        constexpr float least = 1e-30F, most = 1e30F;
        const auto dimension = static_cast<float>(limit_.dimension);
        const glm::vec2 weights =
            discCover.clusters.empty() ? glm::vec2(0) : discCover.weightsOf(0, map, dimension);
        const float weight = weights.x + (weights.y > 0 ? std::pow(weights.y, dimension) : 0);
        return weight < most ? std::max(weight, least) : most;
    }

    const LimitSet& limit_;
    uint64_t seed_;
    std::vector<Runner> copies_;
};

/// A runner for each step of the cover's trail.
std::vector<Runner> runnersAlong(const Race& race, const CurvedCover& start, const CurvedCover& cover) {
    std::vector<Runner> runners;
    std::vector<Runner> copies;
    int raced = -1;
    for (const auto& [parent, map] : cover.trail) {
        if (parent < 0) {
            const CurvedPiece& piece = start.pieces[map];
            runners.push_back(race.entered(piece.map, piece.state, piece.hash));
            continue;
        }
        if (std::exchange(raced, parent) != parent)
            race.run(runners[parent], copies);
        runners.push_back(*std::ranges::find(copies, map, &Runner::lastMap));
    }
    return runners;
}

} // namespace

std::vector<LimitPoint> firstPointsOf(const LimitSet& limit, const CurvedCover& start,
                                      const CurvedCover& cover, const Tinting& tinting, const Box& window,
                                      uint64_t seed, size_t count) {
    Race race(limit, seed);
    const std::vector<Runner> runners = runnersAlong(race, start, cover);
    std::vector<LimitPoint> points;
    size_t followed = 0;
    const auto gatherUntil = [&](double time) {
        points.clear();
        followed = 0;
        std::vector<Runner> waiting;
        for (const CurvedPiece& piece : cover.pieces) {
            if (runners[piece.step].time < time)
                waiting.push_back(runners[piece.step]);
            for (; !waiting.empty(); ++followed) {
                const Runner next = waiting.back();
                waiting.pop_back();
                if (const Point at = race.follow(next, time, waiting); window.contains(at))
                    points.push_back({at, next.time, tinting.of(piece)});
            }
        }
    };

    // A few points first, to learn how fast they come in view. One that the figure only grazes may never
    // fill.
    constexpr double firstFew = 200, mostGrowth = 30;
    constexpr int mostAttempts = 8;
    const auto wanted = static_cast<double>(count);
    const double weight =
        totalOf(cover.pieces, [&](const CurvedPiece& piece) { return runners[piece.step].weight; });
    double time = std::min(wanted, firstFew) / weight;
    for (int attempt = 0; attempt < mostAttempts && points.size() < count && followed < 20 * count + 2000;
         ++attempt) {
        gatherUntil(time);
        time *= std::min(mostGrowth,
                         (1.1 * wanted + 4 * std::sqrt(wanted)) / static_cast<double>(points.size() + 1));
    }
    std::ranges::sort(points, {}, &LimitPoint::time);
    points.resize(std::min(points.size(), count));
    return points;
}

} // namespace gasket
