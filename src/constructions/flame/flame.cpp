#include "constructions/flame/flame.h"

#include "base/error.h"
#include "constructions/chaos/chaos.h"
#include "constructions/curved/curved.h"

#include <numbers>
#include <numeric>

namespace gasket {
namespace {

void validateFlame(const Scene& scene) {
    const auto& flame = scene.of<Flame>();
    checkSystem(scene.system); // for the writer of .flame files, which runs only this check
    if (scene.system.targetCount() > limits::flameMaps)
        refuse("a flame has at most {} maps", limits::flameMaps);
    if (flame.final.size() > 1)
        refuse("flame.final: there are {} tables; a flame has one final map at most", flame.final.size());
    if (std::ranges::any_of(flamesOf(scene.system), [](const FlameMap& map) { return map.pre != Affine(); }))
        refuse("flame.maps: coefs is only for the final map; the others have theirs in system.maps");
    if (flame.centre && flame.centre->z)
        refuse("flame.center: has 3 numbers; a flame is flat, so a point is X,Y");
    if ((scene.system.maps.empty() &&
         (scene.system.restriction & (Restriction::NotTwoBack | Restriction::NotNeighbourOfRepeat)) != 0) ||
        std::ssize(scene.system.allowed) > scene.system.targetCount())
        refuse("a flame's walkers remember one pick, so it cannot have a restriction that looks back two");
}

std::vector<std::string> flameWarnings(const Scene& scene) {
    std::vector<std::string> warnings = gameWarnings(scene);
    if (const double quality = scene.of<Flame>().tone.quality;
        quality > limits::flameQuality && !scene.of<Chaos>().points)
        warnings.push_back(
            fmt::format("flame.quality is {:g} points a pixel, which will take hours or days", quality));
    if (const auto count = std::ssize(flamesOf(scene.system)); count > scene.system.targetCount())
        warnings.push_back(fmt::format("flame.maps has {} tables for {} maps, so the last are not used",
                                       count, scene.system.targetCount()));
    return warnings;
}

Handles flameHandles(const Scene& scene, const HandleRequest& request) {
    HandleRequest framed = request;
    if (scene.of<Flame>().span)
        framed.frame = {Point(-0.5), Point(0.5)};
    Handles result = systemHandles(scene, framed);
    // The variations go by the corners' order.
    result.add = nullptr;
    for (Handle& handle : result.handles)
        handle.remove = nullptr;
    return result;
}

/// Each map's linear part goes once round, as in Electric Sheep.
Scene turnMaps(Scene scene, double t) {
    if (t == 0)
        return scene;
    const std::vector<FlameMap> maps = flameMapsOf(scene.system);
    if (scene.system.maps.empty()) {
        // Corners have no linear part of their own. Their restrictions go with them, as factors.
        const std::vector<std::vector<double>> chances = chancesAfter(scene.system, maps);
        makeFlame(scene);
        scene.system = {.maps = spelledOutMaps(scene.system)};
        for (size_t i = 0; i < maps.size(); ++i) {
            scene.system.maps[i].weight = Number(1);
            scene.system.flameOf(i).chaos = chances[i];
        }
    }
    for (size_t i = 0; i < maps.size(); ++i)
        if (const Affine turned = turnBy(-2 * std::numbers::pi * t) * maps[i].pre; maps[i].isAnimated)
            std::ranges::copy(
                std::array{Number(turned.a), Number(turned.b), Number(turned.c), Number(turned.d)},
                scene.system.maps[i].coefficients.begin());
    return scene;
}

Scene cycleFlame(Scene scene, double t) {
    if (!scene.view.centre || !scene.view.span) // or it would be fitted afresh to each frame's maps
        scene.view = framingOf(flameBuilder().make(scene)->viewOf(scene, scene.size).camera);
    return turnMaps(std::move(scene), t);
}

FlameMap usualMap(size_t index, size_t count) {
    return {.colour =
                count < 2 ? 0 : rounded(static_cast<double>(index) / static_cast<double>(count - 1)).value()};
}

} // namespace

bool isFlame(const Scene& scene) {
    return (scene.system.hasFlame() || !scene.of<Flame>().final.empty()) && !scene.system.isInSpace() &&
           !isCurved(scene) && (scene.system.hasMaps() || scene.system.hasCorners());
}

void makeFlame(Scene& scene) {
    if (scene.system.hasGenerator() || scene.system.hasSets())
        scene.system = {.maps = spelledOutMaps(scene.system)};
    auto& flame = scene.of<Flame>();
    const auto count = static_cast<size_t>(scene.system.targetCount());
    if (!isFlame(scene)) {
        if (count > 1 && count <= limits::paletteColours)
            keys::palette.set(scene, encode(partColours(scene.look, count)));
        scene.look.colouring = Look().colouring;
        // A flame's density goes by area, and a thin figure has its points on about a tenth of its box.
        const double area = std::pow(Attractor(scene.system).bound.radius(), 2) + 1e-12;
        flame.tone.brightness = rounded(std::min(1e6, 1 / std::log1p(5 / area)), 2).value();
        flame.tone.gamma = 2.5;
    }
    std::vector<FlameMap> flames = flamesOf(scene.system);
    while (flames.size() < count)
        flames.push_back(usualMap(flames.size(), count));
    setFlames(scene.system, std::move(flames));
}

std::vector<FlameMap> flameMapsOf(const System& system) {
    const std::vector<FlameMap> given = flamesOf(system);
    std::vector<FlameMap> maps;
    for (const ExactAffine& map : mapsOf(system, 64)) {
        maps.push_back(maps.size() < given.size() ? given[maps.size()]
                                                  : usualMap(maps.size(), system.targetCount()));
        maps.back().pre = approximate(map);
    }
    return maps;
}

std::vector<std::vector<double>> chancesAfter(const System& system, const std::vector<FlameMap>& maps) {
    const std::vector<double> weights = chancesOf(system);
    const Moves moves(system);
    std::vector<std::vector<double>> chances(maps.size(), weights);
    for (size_t last = 0; last < maps.size(); ++last) {
        std::vector<double>& row = chances[last];
        for (size_t next = 0; next < maps.size(); ++next)
            row[next] *= !moves.allows({last, {}}, next)  ? 0
                         : next < maps[last].chaos.size() ? maps[last].chaos[next]
                                                          : 1;
        const double total = std::accumulate(row.begin(), row.end(), 0.0);
        if (total == 0 && weights[last] > 0)
            refuse("no map may follow map {}", last + 1);
        for (size_t next = 0; next < maps.size(); ++next)
            row[next] = total == 0 ? weights[next] : row[next] / total;
    }
    return chances;
}

std::vector<Colour> flamePalette(const Palette& palette) {
    constexpr size_t count = 256;
    if (palette.ramp.size() == count)
        return palette.ramp;
    std::vector<Colour> colours(count);
    for (size_t i = 0; i < count; ++i)
        colours[i] = palette.along(static_cast<float>(i) / (count - 1));
    return colours;
}

void setVariation(FlameMap& map, const Variation& variation, double weight) {
    map.numbers[variation.name] = weight;
    for (const auto& [name, usual] : variation.parameters)
        map.numbers.try_emplace(name, usual);
}

extern const Construction flameConstruction{
    .title = "Fractal flame",
    .explanation = "The chaos game with a bend after each map. Each point also carries a colour, which moves "
                   "towards that of the map chosen.",
    .keys = {&pointsKey, &keys::flameCentre, &keys::flameSpan, &keys::brightness, &keys::flameGamma,
             &keys::gammaThreshold, &keys::vibrancy, &keys::highlightPower, &keys::estimatorRadius,
             &keys::estimatorMinimum, &keys::estimatorCurve, &keys::filter, &keys::supersample,
             &keys::quality, &keys::blendPalette, &keys::flameMaps, &keys::flameFinal},
    .needs = [](const Scene&) -> unsigned {
        return Need::Seed | Need::System | Need::Points | Need::Palette | Need::Flame;
    },
    .builder = flameBuilder(),
    .validate = validateFlame,
    .warnings = flameWarnings,
    .panel = editFlame,
    .handles = flameHandles,
    .detail = &pointsDetail,
    .grow = growByPoints,
    .suits = isFlame,
    .invitation = editMelting,
    .scatters = true,
    .cycle = cycleFlame};

} // namespace gasket
