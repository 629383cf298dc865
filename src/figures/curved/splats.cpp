#include "figures/curved/splats.h"

namespace gasket {

/// A piece within this many times a splat's radius is cut into its few discs, and not into all.
constexpr double fewDiscsRatio = 2.6;
/// A strip of this level is taken for a line, whose weight goes by its length. By the dimension's rule, a
/// cusp would fade away as its sides close in.
constexpr int lineLevel = 3;
/// A pixel that the figure enters by less than this may be missed.
constexpr double touchingRadius = 1.0 / 256;

Splats::Splats(std::shared_ptr<const LimitSet> limit, const CurvedCover& cover, const Tinting& tinting)
    : limit_(std::move(limit)) {
    for (const CurvedPiece& piece : cover.pieces)
        sources_.push_back({limit_->mapOf(piece), LimitSet::stateOf(piece), tinting.of(piece)});
}

void Splats::forEach(const Box& window, double radius, const std::function<void(const Splat&)>& visit) const {
    const auto dimension = static_cast<float>(limit_->dimension);
    for (const Source& source : sources_) {
        const auto emit = [&](const Mobius& map, const Disc& disc, int state) {
            const auto size = static_cast<float>(disc.radius / map.denominatorAt(disc.centre).norm());
            const bool isLine = limit_->graph.states[state].bound.leastLevel >= lineLevel;
            visit({pointOf(map(disc.centre)), source.colour, isLine ? size : std::pow(size, dimension)});
        };
        forEachDisc(*limit_, source.map, source.state, window, [&](const SeenDisc& seen) {
            if (seen.image.radius < 0 || seen.image.radius > fewDiscsRatio * radius)
                return true;
            if (seen.image.radius <= radius) {
                emit(seen.map, seen.own, seen.state);
                return false;
            }
            const Mobius map = seen.inner == nullptr ? seen.map : seen.map * *seen.inner;
            const std::vector<Disc>& few = limit_->discCoverOf(seen.state).few;
            // A disc's size is judged at its centre, which says nothing if it holds the pole.
            if (std::ranges::any_of(few, [&](const Disc& disc) { return map.imageOf(disc).radius < 0; }))
                return true;
            for (const Disc& disc : few)
                emit(map, disc, seen.state);
            return false;
        });
    }
}

void Splats::touchAll(Sums& sums) const {
    constexpr float little = 1e-4F; // which a half float can still hold
    for (const Source& source : sources_)
        forEachDisc(*limit_, source.map, source.state, sums.window(), [&](const SeenDisc& seen) {
            const Point centre = pointOf(seen.image.centre);
            if (seen.image.radius < 0 || seen.image.radius > 1)
                return true;
            if (const Point point = seen.point(); !sums.fills({point, point}))
                sums.add(point, source.colour, little);
            return seen.image.radius > touchingRadius && !sums.fills(Box::around(centre, seen.image.radius));
        });
}

} // namespace gasket
