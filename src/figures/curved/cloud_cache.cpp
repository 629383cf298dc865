#include "figures/curved/cloud_cache.h"

#include <glm/gtc/packing.hpp>

#include <numbers>

namespace gasket {
namespace {

/// A piece is at most so many splats in radius. With larger ones there are fewer pieces to find and upload at
/// every frame, but more splats to make once and keep. This is the most that rounds to five halvings: with
/// six, the clouds of a dense figure at 4K would overflow the cache.
constexpr double largestPiece = 45;
/// At a cusp, a strip may stand in for a thinner one. Any more splats in its radius would show that it is no
/// line.
constexpr double largestStrip = 4;
/// A piece's map magnifies the side that is nearer its pole far more than the other. So a cluster has a cloud
/// for each of these directions of bend, and one for a bend too slight to matter. The splats of a piece then
/// differ from the size that is wanted by about a factor of two at most.
constexpr int directions = 8, unbent = directions;
constexpr double slightBend = 0.3, usualBend = 0.55;
constexpr size_t mostPieces = 1 << 20;

glm::vec2 floatsOf(Complex z) {
    return pointOf(z);
}

/// A figure that is one point has discs of no size.
double radiusOf(const DiscCluster& cluster) {
    return std::max(cluster.disc.radius, 1e-100);
}

int directionOf(Complex bend) {
    if (bend.norm() < slightBend * slightBend)
        return unbent;
    // The nearest eighth of a turn, without an arc tangent, which would be a tenth of a frame.
    static_assert(directions == 8);
    constexpr double halfway = std::numbers::sqrt2 - 1; // the tangent of a sixteenth
    const double across = std::abs(bend.re), up = std::abs(bend.im);
    const int inQuadrant = up < halfway * across ? 0 : across < halfway * up ? 2 : 1;
    const int inHalf = bend.re < 0 ? directions / 2 - inQuadrant : inQuadrant;
    return bend.im < 0 ? (directions - inHalf) % directions : inHalf;
}

/// Bends the unit disc into another of the same size.
Mobius bendTowards(int direction) {
    const double angle = 2 * std::numbers::pi * direction / directions;
    const Complex bend = Complex{std::cos(angle), std::sin(angle)} * (direction == unbent ? 0 : usualBend);
    return Mobius{{1}, bend.conjugate(), bend, {1}}.normalised();
}

} // namespace

CloudCache::Span CloudCache::cloudOf(const SeenDisc& seen, int direction, int halvings) {
    const uint64_t key = static_cast<uint64_t>(seen.owner) << 40U | uint64_t{seen.index} << 16U |
                         static_cast<unsigned>(direction) << 8U | static_cast<unsigned>(halvings);
    const auto [found, isNew] = clouds_.try_emplace(key, Span{static_cast<int>(splats_->size()), 0});
    if (!isNew)
        return found->second;

    const double scale = 1 / radiusOf(seen.own);
    const Levelled own{.level = limit_->graph.states[seen.owner].bound.leastLevel};
    const Levelled toUnitDisc =
        MobiusFamily::reframed(scaling(scale, -scale * pointOf(seen.own.disc.centre)), own);
    const Mobius bend = bendTowards(direction);
    const Mobius unbend = bend.inverse();
    const double radius = std::ldexp(1.0001, -halvings); // with none, rounding must not split the cluster
    const auto dimension = static_cast<float>(limit_->dimension);
    DiscWalk(*limit_, Box::around(Point(0), 2), [&](const SeenDisc& part) {
        if (!part.isWithin(radius))
            return splats_->size() <= Clouds::mostSplats;
        const Mobius straight = unbend * part.map;
        const glm::vec2 weights = limit_->discCoverOf(part.owner).weightsOf(part.index, straight, dimension);
        splats_->push_back(glm::packHalf(glm::vec4(floatsOf(straight(part.own.point)), weights)));
        return false;
    }).throughCluster(Levelled{bend} * toUnitDisc, seen.owner, seen.index);
    found->second.count = static_cast<int>(splats_->size()) - found->second.first;
    return found->second;
}

std::optional<Clouds> CloudCache::cloudsOf(const Splats& splats, const Box& window, double radius) {
    const bool wasEmpty = clouds_.empty();
    std::optional<Clouds> clouds = gather(splats, window, radius);
    if (clouds)
        return clouds;
    splats_ = std::make_shared<std::vector<CloudSplat>>();
    clouds_.clear();
    return wasEmpty ? std::nullopt : cloudsOf(splats, window, radius);
}

std::optional<Clouds> CloudCache::gather(const Splats& splats, const Box& window, double radius) {
    Clouds clouds{splats_};
    const auto isFull = [&] {
        return splats_->size() > Clouds::mostSplats || clouds.pieces.size() > mostPieces;
    };
    splats.forEachCluster(window, [&](const SeenDisc& seen, Colour colour) {
        if (!seen.isWithin((seen.isBorrowed ? largestStrip : largestPiece) * radius))
            return !isFull();
        const Mobius& map = seen.map;
        if (isNearPole(map, seen.own.disc) && !seen.isWithin(radius))
            return !isFull();
        const Complex denominator = map.denominatorAt(seen.own.disc.centre);
        const Complex bend = map.c * radiusOf(seen.own) / denominator;
        const int halvings =
            std::ilogb(std::numbers::sqrt2 * std::max(1.0, seen.image.radius / radius)); // to the nearest
        const auto [first, count] = cloudOf(seen, directionOf(map.flips ? bend.conjugate() : bend), halvings);
        clouds.pieces.push_back(
            {.centre = floatsOf(map(seen.own.disc.centre)),
             .scale = floatsOf(map.determinant() * radiusOf(seen.own) / (denominator * denominator)),
             .bend = floatsOf(bend),
             .inkAndFlip = static_cast<int>(glm::packUnorm4x8({colour, map.flips ? 1.0F / 255 : 0.0F})),
             .first = first,
             .count = count});
        return false;
    });
    return isFull() ? std::nullopt : std::optional(std::move(clouds));
}

} // namespace gasket
