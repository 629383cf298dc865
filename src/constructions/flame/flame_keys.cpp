#include "base/error.h"
#include "constructions/flame/flame.h"

namespace gasket {
namespace {

constexpr Range unitRange{0, 1};

Value encodeAffine(const Affine& map) {
    return encode(std::vector{map.a, map.b, map.c, map.d, map.e, map.f});
}

Affine decodeAffine(const Value& value) {
    std::vector<double> n;
    decode(value, coordinates, n);
    if (n.size() != 6)
        refuse("has {}; it is a b c d e f", counted(std::ssize(n), "number"));
    return {n[0], n[1], n[2], n[3], n[4], n[5]};
}

void decodeField(const Setting& field, FlameMap& map) {
    const auto& [name, value, line] = field;
    if (name == "color")
        decode(value, coordinates, map.colour);
    else if (name == "color_speed")
        decode(value, coordinates, map.speed);
    else if (name == "opacity")
        decode(value, unitRange, map.opacity);
    else if (name == "animate")
        map.isAnimated = value.asFlag();
    else if (name == "chaos")
        decode(value, {0, limits::coordinate}, map.chaos);
    else if (name == "coefs" || name == "post")
        (name == "post" ? map.post : map.pre) = decodeAffine(value);
    else if (variationOf(name) != nullptr)
        decode(value, coordinates, map.numbers[name]);
    else {
        std::vector<std::string> names{"color", "color_speed", "opacity", "animate", "chaos", "post"};
        for (const Variation& variation : variations())
            names.push_back(variation.name);
        refuse("there is no such variation or parameter; the nearest name is '{}'", nearestWord(name, names));
    }
}

/// Gives a map the variations that only the other has, with a weight of 0.
void addMissingVariations(FlameMap& map, const FlameMap& other) {
    for (const auto& [name, value] : other.numbers) {
        const bool isWeight = variationOf(name)->name == name;
        map.numbers.try_emplace(name, isWeight ? 0 : value);
    }
}

void alignMaps(Scene& first, Scene& second) {
    if (!isFlame(first) || !isFlame(second))
        return;
    std::vector<FlameMap> these = flamesOf(first.system), those = flamesOf(second.system);
    for (size_t i = 0; i < std::min(these.size(), those.size()); ++i) {
        addMissingVariations(these[i], those[i]);
        addMissingVariations(those[i], these[i]);
    }
    setFlames(first.system, these);
    setFlames(second.system, those);
}

template <class Member>
Parameter declareTone(const KeyName& name, Member member, const Range& range) {
    return declare(name, member, {.range = range, .idle = [](const Scene& scene, unsigned) {
                                      return scene.look.plain ? "a plain picture is only white on black"
                                                              : nullptr;
                                  }});
}

} // namespace

Value encode(const FlameMap& map) {
    Settings fields;
    for (const auto& [name, number] : map.numbers)
        fields.push_back({name, encode(number)});
    fields.insert(fields.end(), {{"color", encode(map.colour)},
                                 {"color_speed", encode(map.speed)},
                                 {"opacity", encode(map.opacity)}});
    if (!map.isAnimated)
        fields.push_back({"animate", encode(false)});
    if (map.pre != Affine())
        fields.push_back({"coefs", encodeAffine(map.pre)});
    if (map.post != Affine())
        fields.push_back({"post", encodeAffine(map.post)});
    if (!map.chaos.empty())
        fields.push_back({"chaos", encode(map.chaos)});
    return Value::ofTable(std::move(fields));
}

void decode(const Value& value, const Range& /*range*/, FlameMap& map) {
    if (value.kind != Value::Kind::Table)
        refuse("a flame's map is a table, such as {{ linear = 0.7, swirl = 0.3, color = 1 }}");
    map.numbers.clear();
    for (const Setting& field : value.fields)
        at(field.key, [&] { decodeField(field, map); });
    for (const auto& [name, number] : map.numbers)
        if (const std::string& owner = variationOf(name)->name; !map.numbers.contains(owner))
            refuse("{} is a parameter of {}, which this map does not have", name, owner);
    for (const Variation* variation : variationsOf(map))
        setVariation(map, *variation, map.numberOr(variation->name));
}

namespace keys {

const Parameter flameMaps = [] {
    Parameter key = declareSpread<std::vector<FlameMap>>(
        {"flame.maps", "Variations",
         "A table for each map: its variations, their parameters, and its colour."},
        [](const Scene& scene) { return flamesOf(scene.system); },
        [](Scene& scene, std::vector<FlameMap> given) { setFlames(scene.system, std::move(given)); });
    key.align = alignMaps;
    return key;
}();
const Parameter flameFinal =
    declare({"flame.final", "Final map",
             "At most one such table, with coefs, for a map that moves only what is plotted."},
            GASKET_OWN(Flame, final));
const Parameter flameCentre =
    declare({"flame.center", "Middle", "The middle of the view that fits; auto is that of the affine maps."},
            GASKET_OWN(Flame, centre), {.range = coordinates});
const Parameter flameSpan = declare({"flame.span", "Height", "The span of that view."},
                                    GASKET_OWN(Flame, span), {.range = {1e-12, 1e12}});
const Parameter brightness =
    declareTone({"flame.brightness", "Brightness", "A factor on the log of the density."},
                GASKET_OWN(Flame, tone.brightness), {0, 1e6, 0.1, 100, true});
const Parameter flameGamma = declareTone({"flame.gamma", "Gamma", "Higher lifts the faint parts."},
                                         GASKET_OWN(Flame, tone.gamma), {0.01, 1e5, 1, 8});
const Parameter gammaThreshold = declareTone(
    {"flame.gamma_threshold", "Threshold", "Fainter than this, gamma lifts less, so that noise stays dark."},
    GASKET_OWN(Flame, tone.threshold), {0, 1000, 0, 0.2});
const Parameter vibrancy =
    declareTone({"flame.vibrancy", "Vibrancy", "At 1, gamma leaves colours as strong as they are."},
                GASKET_OWN(Flame, tone.vibrancy), {-100, 100, 0, 1});
const Parameter highlightPower =
    declareTone({"flame.highlight_power", "Highlights",
                 "How fast the brightest parts fade to white; at -1 they are only clipped."},
                GASKET_OWN(Flame, tone.highlightPower), {-100, 100, -1, 3});
const Parameter estimatorRadius =
    declareTone({"flame.estimator_radius", "Blur", "The radius in pixels over which a lone point is spread."},
                GASKET_OWN(Flame, tone.blurRadius), {0, 100, 0, 20});
const Parameter estimatorMinimum =
    declareTone({"flame.estimator_minimum", "Least blur", "The same where points are many."},
                GASKET_OWN(Flame, tone.blurMinimum), {0, 100, 0, 5});
const Parameter estimatorCurve =
    declareTone({"flame.estimator_curve", "Blur curve", "The power of the count by which the radius falls."},
                GASKET_OWN(Flame, tone.blurCurve), {0, 10, 0.1, 1});
const Parameter filter =
    declareTone({"flame.filter", "Filter", "The radius in pixels of the last smoothing."},
                GASKET_OWN(Flame, tone.filter), {0, 100, 0, 2});
const Parameter supersample =
    declareTone({"flame.supersample", "Supersample", "Cells along a pixel's side, in a still."},
                GASKET_OWN(Flame, tone.supersample), {1, 16, 1, 4});
const Parameter quality = declare(
    {"flame.quality", "Quality",
     "Points for each pixel, if their number is left open; at least 100 are plotted."},
    GASKET_OWN(Flame, tone.quality), {.range = {0, 1e9, 100, 10'000, true}, .traits = Trait::Sampling});
const Parameter blendPalette =
    declareTone({"flame.blend_palette", "Blend the palette", "Go smoothly between its 256 colours."},
                GASKET_OWN(Flame, tone.blendsPalette), {});

} // namespace keys

} // namespace gasket
