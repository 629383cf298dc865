#include "constructions/chaos/long_rolls.h"

#include "constructions/chaos/rolls.h"

namespace gasket {

bool hasLongRolls(const Scene& scene) {
    const Chaos& chaos = scene.of<Chaos>();
    const bool asksForFew = chaos.points && chaos.points <= limits::sparsePoints;
    return !asksForFew && std::ssize(rollsFrom(chaos.rolls, scene.system)->faces) >= limits::sparsePoints;
}

SplattedMeasure splatsOfRolls(const Scene& scene, const Attractor& attractor, const View& view,
                              const std::vector<Colour>& colours, bool isExact) {
    const std::shared_ptr<const Rolls> rolls = rollsFrom(scene.of<Chaos>().rolls, scene.system);
    const int64_t given = std::ssize(rolls->faces);
    const int64_t count = std::min(scene.of<Chaos>().points.value_or(given), given);
    const Point start = playClassicGame(scene, attractor, 1)[0].point;
    const Affine toPixels = approximate(view.toPixels());
    const auto play = [=, maps = attractor.maps](const auto& plot) {
        Point point = start;
        for (int64_t i = 0; i < count; ++i) {
            const size_t corner = (rolls->faces[i] - 1) % maps.size();
            point = maps[corner](point);
            plot(toPixels(point), colours[corner]);
        }
    };

    SplattedMeasure splatted{.dimension = 2};
    splatted.scatter = [=](Sums& sums, SplattedMeasure::Detail /*detail*/) {
        play(
            [&](Point at, Colour colour) { isExact ? sums.add(at, colour, 1) : sums.spread(at, colour, 1); });
    };
    constexpr size_t mostLandmarks = 1000; // enough to aim a dive by
    const Box picture = view.size.box();
    play([&](Point at, Colour /*colour*/) {
        if (splatted.landmarks.size() < mostLandmarks && picture.contains(at))
            splatted.landmarks.push_back(at);
    });
    const Point pixels = attractor.bound.size() * std::sqrt(std::abs(toPixels.determinant()));
    splatted.typicalSum = std::max(1.0, static_cast<double>(count) / std::max(1.0, pixels.x * pixels.y));
    return splatted;
}

} // namespace gasket
