#include "figures/curved/grains.h"

namespace gasket {
namespace {

/// A piece within this many times a grain's radius is cut into its few beads, and not into all.
constexpr double fewBeadsRatio = 2.6;
/// A strip of this level is taken for a line, whose weight goes by its length. By the dimension's rule, a
/// cusp would fade away as its sides close in.
constexpr int lineLevel = 3;
/// A pixel that the figure enters by less than this may be missed.
constexpr double touchingRadius = 1.0 / 256;

} // namespace

Grains::Grains(std::shared_ptr<const LimitSet> limit, const CurvedCover& cover, const Tinting& tinting)
    : limit_(std::move(limit)) {
    for (const CurvedPiece& piece : cover.pieces)
        sources_.push_back({limit_->mapOf(piece), LimitSet::stateOf(piece), tinting.of(piece)});
}

void Grains::forEach(const Box& window, double radius, const std::function<void(const Grain&)>& visit) const {
    const auto dimension = static_cast<float>(limit_->dimension);
    for (const Source& source : sources_) {
        const auto emit = [&](const Mobius& map, const Disc& disc, int state) {
            const auto size = static_cast<float>(disc.radius / map.denominatorAt(disc.centre).norm());
            const bool isLine = limit_->graph.states[state].bound.leastLevel >= lineLevel;
            visit({pointOf(map(disc.centre)), source.colour, isLine ? size : std::pow(size, dimension)});
        };
        forEachBead(*limit_, source.map, source.state, window, [&](const SeenBead& bead) {
            if (bead.image.radius < 0 || bead.image.radius > fewBeadsRatio * radius)
                return true;
            if (bead.image.radius <= radius) {
                emit(bead.map, bead.own, bead.state);
                return false;
            }
            const Mobius map = bead.inner == nullptr ? bead.map : bead.map * *bead.inner;
            const std::vector<Disc>& few = limit_->necklaceOf(bead.state).few;
            // A disc's size is judged at its centre, which says nothing if it holds the pole.
            if (std::ranges::any_of(few, [&](const Disc& disc) { return map.imageOf(disc).radius < 0; }))
                return true;
            for (const Disc& disc : few)
                emit(map, disc, bead.state);
            return false;
        });
    }
}

void Grains::touchAll(Sums& sums) const {
    constexpr float little = 1e-4F; // which a half float can still hold
    for (const Source& source : sources_)
        forEachBead(*limit_, source.map, source.state, sums.window(), [&](const SeenBead& bead) {
            const Point centre = pointOf(bead.image.centre);
            if (bead.image.radius < 0 || bead.image.radius > 1)
                return true;
            if (const Point point = bead.point(); !sums.fills({point, point}))
                sums.add(point, source.colour, little);
            return bead.image.radius > touchingRadius && !sums.fills(Box::around(centre, bead.image.radius));
        });
}

} // namespace gasket
