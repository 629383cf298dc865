#include "figures/curved/splats.h"

namespace gasket {

/// A pixel that the figure enters by less than this may be missed.
constexpr double touchingRadius = 1.0 / 256;

Splats::Splats(std::shared_ptr<const LimitSet> limit, const CurvedCover& cover, const Tinting& tinting)
    : limit_(std::move(limit)) {
    for (const CurvedPiece& piece : cover.pieces)
        sources_.push_back({limit_->mapOf(piece), LimitSet::stateOf(piece), tinting.of(piece)});
}

void Splats::forEach(const Box& window, double radius, const std::function<void(const Splat&)>& visit) const {
    const auto dimension = static_cast<float>(limit_->dimension);
    forEachCluster(window, [&](const SeenDisc& seen, Colour colour) {
        if (!seen.isWithin(radius))
            return true;
        const glm::vec2 weights = limit_->discCoverOf(seen.owner).weightsOf(seen.index, seen.map, dimension);
        visit({seen.point(), colour, weights.x + weights.y});
        return false;
    });
}

void Splats::touchAll(Sums& sums) const {
    constexpr float little = 1e-4F; // which a half float can still hold
    forEachCluster(sums.window(), [&](const SeenDisc& seen, Colour colour) {
        if (!seen.isWithin(1))
            return true;
        if (const Point point = seen.point(); !sums.fills({point, point}))
            sums.add(point, colour, little);
        return seen.image.radius > touchingRadius &&
               !sums.fills(Box::around(pointOf(seen.image.centre), seen.image.radius));
    });
}

} // namespace gasket
