#include "constructions/chaos/chaos.h"
#include "constructions/flame/flame.h"
#include "figures/editing/system_panel.h"
#include <fmt/format.h>

namespace gasket {
namespace {

/// The variations that the Melt slider offers. Each leaves the figure in view, and needs no parameters.
const std::vector<std::string> melts{"swirl", "spherical", "sinusoidal", "horseshoe", "polar", "handkerchief",
                                     "heart", "disc",      "spiral",     "julia",     "bubble"};

using MapIn = std::function<FlameMap&(Scene&)>;

std::vector<std::string> namesToAdd() {
    std::vector<std::string> names = mapped(variations(), &Variation::name);
    std::ranges::sort(names);
    for (const char* prefix : {"pre_", "post_"})
        for (const std::string& name : std::vector(names.begin(), names.begin() + std::ssize(variations())))
            if (variationOf(prefix + name) != nullptr && prefix + name != "pre_blur")
                names.push_back(prefix + name);
    names.insert(names.begin(), "a variation\u2026");
    return names;
}

void editFlameMap(Controls& controls, const FlameMap& map, const MapIn& mapIn, const std::string& suffix) {
    const auto slide = [&](const std::string& label, const char* help, const Range& range, double value,
                           const std::function<void(FlameMap&, double)>& set) {
        controls.slide(
            (label + suffix).c_str(), help, range,
            {Number(value), [=](Scene& scene, const Number& number) { set(mapIn(scene), number.value()); }});
    };
    const auto slideNumber = [&](const std::string& name, const std::string& label, double reach) {
        slide(label, name.c_str(), {-limits::coordinate, limits::coordinate, -reach, reach},
              map.numberOr(name), [=](FlameMap& edited, double value) { edited.numbers[name] = value; });
    };
    for (const Variation* variation : variationsOf(map)) {
        slideNumber(variation->name, variation->name, 1.5);
        for (const auto& [name, usual] : variation->parameters)
            slideNumber(name, "  " + name, 6);
    }
    static const std::vector<std::string> names = namesToAdd();
    controls.choose(("Add" + suffix).c_str(), "Another variation for this map.", names, 0,
                    [=](Scene& scene, size_t chosen) {
                        if (chosen > 0)
                            setVariation(mapIn(scene), *variationOf(names[chosen]), 0.25);
                    });
    const auto isIdle = [&](const Variation* variation) { return map.numberOr(variation->name) == 0; };
    const auto dropIdle = [&](Scene& scene) {
        std::erase_if(mapIn(scene).numbers, [&](const auto& own) { return isIdle(variationOf(own.first)); });
    };
    if (std::ranges::any_of(variationsOf(map), isIdle))
        controls.buttons({{suffix.empty() ? "Drop those at 0" : "Drop the final map's at 0",
                           "They cost time, and do nothing", dropIdle}});
    const Range share{-limits::coordinate, limits::coordinate, 0, 1};
    slide("Colour", "Its place in the palette.", share, map.colour,
          [](FlameMap& edited, double value) { edited.colour = value; });
    slide("Speed", "How far a point's colour moves towards it.", share, map.speed,
          [](FlameMap& edited, double value) { edited.speed = value; });
    slide("Opacity", "How strongly its points are plotted.", {0, 1}, map.opacity,
          [](FlameMap& edited, double value) { edited.opacity = value; });
}

} // namespace

void editMelting(Controls& controls) {
    const std::vector<FlameMap> maps = flamesOf(controls.scene().system);
    const FlameMap first = maps.empty() ? FlameMap() : maps[0];
    const auto named =
        std::ranges::find_if(melts, [&](const std::string& name) { return first.numbers.contains(name); });
    const size_t kind = named == melts.end() ? 0 : named - melts.begin();
    const double amount = first.numberOr(melts[kind]);
    const auto melt = [](Scene& scene, size_t chosen, double share) {
        makeFlame(scene);
        for (int i = 0; i < scene.system.targetCount(); ++i)
            scene.system.flameOf(i).numbers = {{"linear", rounded(1 - share, 12).value()},
                                               {melts[chosen], share}};
    };
    // The slider is hidden if the maps have any other variations, since it would erase them.
    if (first.numbers.size() > (named == melts.end() ? 1 : 2) ||
        std::abs(first.numberOr("linear") + amount - 1) > 1e-9 ||
        std::ranges::any_of(maps, [&](const FlameMap& map) { return map.numbers != first.numbers; }))
        return;
    controls.heading("Melt");
    controls.slide(
        "Amount", "Bend the point after every map, which makes the figure a flame.", {-10, 10, 0, 1},
        {Number(amount), [=](Scene& scene, const Number& share) { melt(scene, kind, share.value()); }});
    controls.choose("Into", "Which bend.", melts, kind,
                    [=](Scene& scene, size_t chosen) { melt(scene, chosen, amount == 0 ? 0.25 : amount); });
}

void editFlame(Controls& controls) {
    const auto& flame = controls.scene().of<Flame>();
    controls.edit({&pointsKey, &keys::quality, &keys::seed});
    const size_t part = editSystem(controls, true);
    editMelting(controls);
    controls.heading(fmt::format("Variations of {}", part + 1));
    editFlameMap(
        controls, flameMapsOf(controls.scene().system)[part],
        [=](Scene& scene) -> FlameMap& {
            makeFlame(scene);
            return scene.system.flameOf(part);
        },
        "");
    controls.heading("Final map");
    if (!flame.final.empty())
        editFlameMap(
            controls, flame.final[0], [](Scene& scene) -> FlameMap& { return scene.of<Flame>().final[0]; },
            " ");
    controls.buttons(
        {{flame.final.empty() ? "Add one" : "Remove it", "It bends the whole picture, and not the walkers",
          [](Scene& scene) {
              makeFlame(scene);
              std::vector<FlameMap>& final = scene.of<Flame>().final;
              final.assign(1 - final.size(), {.speed = 0});
          }},
         {"No flame", "Back to the plain game", [](Scene& scene) {
              scene.of<Flame>() = {};
              setFlames(scene.system, {});
          }}});
    controls.heading("Tone");
    controls.edit({&keys::brightness, &keys::flameGamma, &keys::gammaThreshold, &keys::vibrancy,
                   &keys::highlightPower, &keys::estimatorRadius, &keys::estimatorMinimum,
                   &keys::estimatorCurve, &keys::filter, &keys::supersample, &keys::blendPalette});
}

} // namespace gasket
