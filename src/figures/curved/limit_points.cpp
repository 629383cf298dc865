#include "figures/curved/limit_points.h"

#include "figures/curved/disc_walk.h"

namespace gasket {
namespace {

/// A piece, and when its first point comes.
struct TimedPiece {
    Levelled map;
    int state = 0;
    uint64_t hash = 0;
    double weight = 0;
    double time = 0;
    int lastMap = 0;
};

class PoissonProcess {
public:
    PoissonProcess(const LimitSet& limit, uint64_t seed) : limit_(limit), seed_(seed) {}

    TimedPiece timedPieceOf(const Levelled& map, int state, uint64_t hash, int lastMap = 0) const {
        const Levelled own = limit_.mapOf({.map = map, .state = state});
        // The whole figure's own state has no discs, and takes those of the next.
        const double weight = weightOf(own.mobius, limit_.discCoverOf(std::max(state, 1)));
        return {map, state, hash, weight, -std::log1p(-unitOf(splitMix(hash, seed_))) / weight, lastMap};
    }

    /// Replaces `copies` with those of the piece, the earliest first.
    void split(const TimedPiece& piece, std::vector<TimedPiece>& copies) const {
        copies.clear();
        limit_.forEachBranch(piece.state, piece.map.level, [&](const Branch& branch) {
            copies.push_back(timedPieceOf(piece.map * limit_.graph.maps[branch.map], branch.next,
                                          splitMix(piece.hash, branch.map), branch.map));
        });
        if (copies.empty())
            return;
        std::iter_swap(copies.begin(), std::ranges::min_element(copies, {}, &TimedPiece::time));
        const double start = piece.time - copies[0].time;
        for (TimedPiece& copy : copies)
            copy.time += start;
        copies[0].time = piece.time;
    }

    /// Follows a piece's first point down to where it lies, and lists the pieces beside the way that have a
    /// point by the time `until`.
    Point follow(TimedPiece piece, double until, std::vector<TimedPiece>& others) {
        constexpr double resolution = 0.2; // pixels
        constexpr double unlikely = 0.05;  // for a further point in the piece
        constexpr int mostLevels = 400;    // rough discs do not prove that every way down shrinks
        const double leastWeight = std::min(std::pow(resolution, limit_.dimension), unlikely / until);
        for (int level = 0; level < mostLevels && piece.weight > leastWeight; ++level) {
            split(piece, copies_);
            if (copies_.empty())
                break;
            piece = copies_[0];
            std::copy_if(copies_.begin() + 1, copies_.end(), std::back_inserter(others),
                         [&](const TimedPiece& copy) { return copy.time < until; });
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
    std::vector<TimedPiece> copies_;
};

/// The timed piece at each step of the cover's trail.
std::vector<TimedPiece> piecesAlong(const PoissonProcess& process, const CurvedCover& start,
                                    const CurvedCover& cover) {
    std::vector<TimedPiece> timed;
    std::vector<TimedPiece> copies;
    int lastSplit = -1;
    for (const auto& [parent, map] : cover.trail) {
        if (parent < 0) {
            const CurvedPiece& piece = start.pieces[map];
            timed.push_back(process.timedPieceOf(piece.map, piece.state, piece.hash));
            continue;
        }
        if (parent != lastSplit)
            process.split(timed[parent], copies);
        lastSplit = parent;
        timed.push_back(*std::ranges::find(copies, map, &TimedPiece::lastMap));
    }
    return timed;
}

} // namespace

std::vector<LimitPoint> firstPointsOf(const LimitSet& limit, const CurvedCover& start,
                                      const CurvedCover& cover, const Tinting& tinting, const Box& window,
                                      uint64_t seed, size_t count) {
    PoissonProcess process(limit, seed);
    const std::vector<TimedPiece> timed = piecesAlong(process, start, cover);
    std::vector<LimitPoint> points;
    size_t followed = 0;
    const auto gatherUntil = [&](double time) {
        points.clear();
        followed = 0;
        std::vector<TimedPiece> waiting;
        for (const CurvedPiece& piece : cover.pieces) {
            if (timed[piece.step].time < time)
                waiting.push_back(timed[piece.step]);
            for (; !waiting.empty(); ++followed) {
                const TimedPiece next = waiting.back();
                waiting.pop_back();
                if (const Point at = process.follow(next, time, waiting); window.contains(at))
                    points.push_back({at, next.time, tinting.of(piece)});
            }
        }
    };

    // A few points first, to learn how fast they come in view. One that the figure only grazes may never
    // fill.
    constexpr double firstFew = 200, mostGrowth = 30;
    constexpr int mostAttempts = 8;
    const size_t mostFollowed = 20 * count + 2000; // past this, nearly all fall outside the window
    const auto wanted = static_cast<double>(count);
    const double weight =
        totalOf(cover.pieces, [&](const CurvedPiece& piece) { return timed[piece.step].weight; });
    double time = std::min(wanted, firstFew) / weight;
    for (int attempt = 0; attempt < mostAttempts && points.size() < count && followed < mostFollowed;
         ++attempt) {
        gatherUntil(time);
        // Enough to spare for an error in the rate, and for four standard deviations of the count.
        const double aim = 1.1 * wanted + 4 * std::sqrt(wanted);
        time *= std::min(mostGrowth, aim / static_cast<double>(points.size() + 1));
    }
    std::ranges::sort(points, {}, &LimitPoint::time);
    points.resize(std::min(points.size(), count));
    return points;
}

} // namespace gasket
