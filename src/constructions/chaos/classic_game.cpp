#include "constructions/chaos/classic_game.h"

#include "constructions/chaos/long_rolls.h"
#include "constructions/chaos/rolls.h"
#include "figures/ifs/sets.h"
#include "math/polygon.h"

namespace gasket {
namespace {

Point startOf(const Scene& scene, const Attractor& attractor, Random& random) {
    if (scene.of<Chaos>().start == Start::Point)
        return pointOf(scene.of<Chaos>().startAt);
    const std::vector<Point> corners = gameCorners(scene, attractor);
    if (scene.of<Chaos>().start == Start::Corner)
        return corners[random.below(corners.size())];

    const std::vector<Point>& polygon = scene.system.hasCorners() ? corners : attractor.hull;
    const Box box = boundOf(polygon);
    for (int attempt = 0; attempt < 10'000; ++attempt) {
        const Point point{random.between(box.low.x, box.high.x), random.between(box.low.y, box.high.y)};
        if (scene.of<Chaos>().start == Start::Box || isInside(point, polygon))
            return point;
    }
    return glm::mix(polygon.front(), polygon.back(), random.unit()); // a flat polygon has no inside
}

} // namespace

std::vector<Point> gameCorners(const Scene& scene, const Attractor& attractor) {
    if (scene.system.hasCorners())
        return approximate(targetsOf(scene.system, 128));
    return mapped(attractor.maps, [&](const Affine& map) {
        const auto fixed = map.fixedPoint<Point>();
        return std::isfinite(fixed.x + fixed.y) ? fixed : attractor.sample;
    });
}

std::vector<Move> playClassicGame(const Scene& scene, const Attractor& attractor, size_t count) {
    Random random(scene.seed);
    std::vector<Move> moves;
    History history;
    const std::shared_ptr<const Rolls> rolls = rollsFrom(scene.of<Chaos>().rolls, scene.system);
    const std::vector<uint16_t>& given = rolls->faces;
    for (Move move{startOf(scene, attractor, random), std::nullopt}; moves.size() < count;) {
        const bool isGiven = moves.size() < given.size();
        const size_t face = isGiven ? given[moves.size()] : attractor.roll(random, history) + 1;
        const size_t corner = (face - 1) % attractor.maps.size();
        if (isGiven)
            history = {.last = corner, .before = history.last};
        moves.push_back(move);
        move = {attractor.maps[corner](move.point), corner, face};
    }
    return moves;
}

std::optional<int64_t> pointsByHand(const Scene& scene) {
    const Chaos& chaos = scene.of<Chaos>();
    if (hasSeveralSets(scene.system))
        return std::nullopt;
    if (!chaos.points && !chaos.rolls.empty() && !hasLongRolls(scene))
        return std::ssize(rollsFrom(chaos.rolls, scene.system)->faces) + 1;
    const bool isAlone = chaos.walkers == 1 || !chaos.rolls.empty() || scene.show.rolls || scene.show.figure;
    return isAlone && chaos.points <= limits::sparsePoints ? chaos.points : std::nullopt;
}

void pickCorner(Scene& scene, size_t corner) {
    auto& chaos = scene.of<Chaos>();
    chaos.rolls += (chaos.rolls.empty() ? "" : " ") + std::to_string(corner + 1);
    chaos.points.reset();
}

void forgetPicks(Scene& scene) {
    scene.of<Chaos>().rolls.clear();
    scene.of<Chaos>().points = 1;
}

} // namespace gasket
