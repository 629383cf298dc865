#include "base/text.h"
#include "constructions/chaos/chaos.h"
#include "constructions/flame/flame.h"
#include "figures/editing/system_panel.h"
#include "scene/codec.h"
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
    return names;
}

/// Files' defaults make many variations do nothing, so one that is added by hand gets numbers that show it.
void addVariation(FlameMap& map, const Variation& variation, double weight) {
    constexpr std::array plain{0.9, 0.3, -0.4, 0.6, 0.5, -0.2, 1.0, 0.35};
    size_t count = 0;
    for (const auto& [name, usual] : variation.parameters) {
        const bool isPower = usual == 1 && name.ends_with("_power");
        const bool isDistance = usual == 0 && name.ends_with("_dist");
        map.numbers.try_emplace(name, isPower || isDistance ? 3
                                      : usual == 0          ? plain[count++ % plain.size()]
                                                            : usual);
    }
    setVariation(map, variation, weight);
}

/// A grid, as the variation bends it. The last map fills a square, unseen, and each of the others then
/// flattens that to one line.
Scene pictureOfVariation(const std::string& name) {
    Scene scene;
    constexpr int lines = 9;
    for (int i = 0; i < lines; ++i) {
        const double place = 2.0 * i / (lines - 1) - 1;
        for (const Affine& flat : {Affine{1, 0, 0, 0, 0, place}, Affine{0, 0, 0, 1, place, 0}}) {
            scene.system.maps.push_back(mapOf(flat, Number(1)));
            scene.system.maps.back().flame = {
                .colour = (place + 1) / 2, .speed = 1, .chaos = std::vector(2 * lines, 0.0)};
        }
    }
    scene.system.maps.push_back(mapOf(Affine(), Number(1)));
    scene.system.maps.back().flame = {.post = scaling(2, Point(0)), .numbers = {{"square", 1}}, .opacity = 0};
    auto& flame = scene.of<Flame>();
    flame = {.final = {{.numbers = {}, .speed = 0}},
             .centre = Place(),
             .span = 3.2,
             .tone = {.brightness = 6, .gamma = 2, .blurRadius = 0, .quality = 20}};
    const Variation& variation = *variationOf(name);
    if (variation.stage != Variation::Stage::Sum)
        flame.final[0].numbers["linear"] = 1;
    addVariation(flame.final[0], variation, 1);
    if (contains(variation.source, "shift")) // these take their numbers from the map's own
        flame.final[0].pre = {1, 0.15, 0, 1, 0.35, 0.3};
    keys::palette.set(
        scene, encode(std::vector{colourFrom("#38c8f0"), colourFrom("#ff7ab0"), colourFrom("#ffd76a")}));
    return scene;
}

void editPost(Controls& controls, const Affine& post, const MapIn& mapIn, const std::string& suffix) {
    const auto entry = [&](int row, int column) {
        return Controls::Field{rounded(post.at(row, column), 6), [=](Scene& scene, const Number& number) {
                                   mapIn(scene).post.at(row, column) = number.value();
                               }};
    };
    const char* help =
        "The post map, which moves the point after the variations: the factors of x and of y, and a shift.";
    controls.boxes(("Post x" + suffix).c_str(), help, {entry(0, 0), entry(0, 1), entry(0, 2)});
    controls.boxes(("Post y" + suffix).c_str(), help, {entry(1, 0), entry(1, 1), entry(1, 2)});
}

void editXaos(Controls& controls, const FlameMap& map, const MapIn& mapIn) {
    const auto count = static_cast<size_t>(controls.scene().system.targetCount());
    controls.heading("Xaos");
    for (size_t next = 0; next < count; ++next) {
        const auto set = [=](Scene& scene, const Number& factor) {
            std::vector<double>& chaos = mapIn(scene).chaos;
            chaos.resize(std::max(chaos.size(), next + 1), 1);
            chaos[next] = factor.value();
        };
        controls.slide(fmt::format("Then {}", next + 1).c_str(),
                       "Multiplies the chance that this map comes after the selected one.",
                       {0, limits::coordinate, 0, 3},
                       {Number(next < map.chaos.size() ? map.chaos[next] : 1), set});
    }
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
    controls.chooseByPicture(
        ("Add a variation" + suffix).c_str(), "Each picture shows what one does to a grid.", names,
        [](size_t choice) { return pictureOfVariation(names[choice]); },
        [=](Scene& scene, size_t chosen) { addVariation(mapIn(scene), *variationOf(names[chosen]), 0.25); });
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
    editPost(controls, map.post, mapIn, suffix);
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
    const FlameMap map = flameMapsOf(controls.scene().system)[part];
    const MapIn mapIn = [=](Scene& scene) -> FlameMap& {
        makeFlame(scene);
        return scene.system.flameOf(part);
    };
    editFlameMap(controls, map, mapIn, "");
    editXaos(controls, map, mapIn);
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
