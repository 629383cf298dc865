#include "slide/target.h"

#include "base/text.h"
#include "constructions/chaos/classic_game.h"
#include "figures/ifs/address.h"
#include "math/polygon.h"

namespace gasket {
namespace {

/// Doubles can tell whether a walker is in a piece of this depth.
constexpr size_t deepestTarget = 20;

/// Tries every way of fewer moves than these, shortest first. None if they are too many to try.
std::optional<bool> wouldFewerDo(const std::vector<Point>& piece, Point start,
                                 const std::vector<Affine>& maps, size_t made) {
    constexpr size_t mostWays = 5000;
    std::vector<Point> reached{start};
    for (size_t moves = 0; moves < made; ++moves) {
        if (reached.size() > mostWays)
            return std::nullopt;
        if (std::ranges::any_of(reached, [&](Point point) { return isInside(point, piece); }))
            return true;
        std::vector<Point> next;
        for (const Affine& map : maps)
            std::ranges::transform(reached, std::back_inserter(next), map);
        reached = std::move(next);
    }
    return false;
}

} // namespace

std::optional<Shooting> shootingOf(const Scene& scene) {
    const Attractor attractor(scene.system);
    const Address address = addressFrom(scene.show.target, attractor.maps.size());
    const auto isMap = [&](int map) { return map >= 0 && map < std::ssize(attractor.maps); };
    if (address.empty() || address.size() > deepestTarget || !std::ranges::all_of(address, isMap))
        return std::nullopt;
    Affine word;
    for (const int map : address)
        word = word * attractor.maps[map];
    const std::vector<Point> piece = mapped(attractor.hull, word);
    const std::vector<Move> moves = playClassicGame(scene, attractor, pointsByHand(scene).value_or(1));
    const size_t made = moves.size() - 1;
    // From inside the hull, the address read backwards always leads in.
    const bool isRoundabout = made > address.size() && isInside(moves[0].point, attractor.hull);
    return Shooting{.isIn = isInside(moves.back().point, piece),
                    .moves = made,
                    .wouldFewerDo =
                        isRoundabout ? true : wouldFewerDo(piece, moves[0].point, attractor.maps, made)};
}

std::string targetReportOf(const Scene& scene) {
    const std::optional<Shooting> shooting = shootingOf(scene);
    if (!shooting)
        return "No piece has the\ntarget's address.";
    const std::string moves = counted(static_cast<long long>(shooting->moves), "move");
    if (!shooting->isIn)
        return shooting->moves == 0 ? "Pick corners, to bring\nthe point into the lit piece."
                                    : moves + ".\nNot in yet.";
    if (!shooting->wouldFewerDo)
        return fmt::format("In, after {}.", moves);
    return fmt::format("In, after {}.\n{}", moves,
                       *shooting->wouldFewerDo ? "Fewer would do." : "No fewer would do!");
}

} // namespace gasket
