#include "base/error.h"
#include "base/xml.h"
#include "compose/layout.h"
#include "constructions/chaos/chaos.h"
#include "constructions/flame/flame.h"
#include "constructions/list.h"
#include "formats/flame_file.h"

#include <fmt/ranges.h>
#include <pugixml.hpp>
#include <sstream>

namespace gasket {
namespace {

void put(pugi::xml_node node, const std::string& name, const std::vector<double>& numbers) {
    node.append_attribute(name.c_str()) = fmt::format("{}", fmt::join(numbers, " ")).c_str();
}

void putMap(pugi::xml_node node, FlameMap map) {
    put(node, "color", {map.colour});
    put(node, "color_speed", {map.speed});
    put(node, "opacity", {map.opacity});
    // flam3 has neither of Apophysis's two.
    if (map.numbers.contains("linear3D"))
        map.numbers["linear"] += map.numberOr("linear3D");
    for (const auto& [name, value] : map.numbers)
        if (name != "linear3D" && name != "flatten")
            put(node, name, {value});
    const auto putAffine = [&](const char* name, const Affine& m) {
        put(node, name, {m.a, 0 - m.c, 0 - m.b, m.d, m.e, 0 - m.f});
    };
    putAffine("coefs", map.pre);
    if (map.post != Affine())
        putAffine("post", map.post);
}

} // namespace

std::string flameFileOf(const Scene& given) {
    if (given.mode != modes::chaos || isInSpace(given) || !given.panes.empty())
        refuse("only one chaos game in the plane can be saved as a flame; save this scene as .toml");
    if (!systemOf(given))
        refuse("only affine maps and their variations can be saved as a flame, and this figure is made of "
               "Möbius maps; save it as .toml");
    Scene scene = given;
    makeFlame(scene);
    constructionOf(scene).validate(scene);
    const Camera camera = FigureCache().figureFor(scene).viewOf(scene, scene.size).camera;
    if (camera.span < 1e-6)
        refuse("a flame file cannot hold a view this close; save the scene as .toml");
    // flam3 has no exposure. Where the picture is faint, brightness does the same.
    scene.of<Flame>().tone.brightness =
        std::min(1e6, scene.of<Flame>().tone.brightness * std::exp2(scene.look.exposure));
    const auto& flame = std::as_const(scene).of<Flame>();

    pugi::xml_document document;
    pugi::xml_node root = document.append_child("flame");
    root.append_attribute("name") = xmlCharacters(scene.title).c_str();
    root.append_attribute("version") = "Gasket " GASKET_VERSION;
    put(root, "size", {static_cast<double>(scene.size.width), static_cast<double>(scene.size.height)});
    put(root, "center", {camera.centre.x.toDouble(), 0 - camera.centre.y.toDouble()});
    put(root, "scale", {scene.size.height / camera.span.toDouble()});
    put(root, "rotate", {camera.turn});
    using namespace keys;
    for (const Parameter* key :
         {&brightness, &flameGamma, &gammaThreshold, &vibrancy, &highlightPower, &estimatorRadius,
          &estimatorMinimum, &estimatorCurve, &filter, &supersample, &quality})
        put(root, flameAttributeOf(*key), {key->get(scene).asNumber().value()});
    const Colour behind = backgroundOf(scene.look);
    put(root, "background", {behind.r, behind.g, behind.b});
    put(root, "temporal_samples", {1});
    root.append_attribute("palette_mode") = flame.tone.blendsPalette ? "linear" : "step";

    const std::vector<FlameMap> all = flameMapsOf(scene.system);
    const std::vector<double> chances = chancesOf(scene.system);
    const Moves moves(scene.system);
    for (size_t i = 0; i < all.size(); ++i) {
        const pugi::xml_node node = root.append_child("xform");

        put(node, "weight",
            {!scene.system.hasMaps() ? chances[i] : std::max(0.0, scene.system.maps[i].weight.value())});
        putMap(node, all[i]);
        put(node, "animate", {all[i].isAnimated ? 1.0 : 0.0});
        std::vector<double> factors = all[i].chaos;
        factors.resize(moves.isRestricted() ? all.size() : std::min(factors.size(), all.size()), 1);
        for (size_t next = 0; next < factors.size(); ++next)
            factors[next] *= moves.allows({i, {}}, next) ? 1 : 0;
        if (!factors.empty())
            put(node, "chaos", factors);
    }
    for (const FlameMap& final : flame.final)
        putMap(root.append_child("finalxform"), final);

    std::string digits;
    for (const Colour colour : flamePalette(scene.look.palette))
        digits += (digits.size() % 53 == 0 ? "\n    " : "") + raised(hexOf(colour).substr(1));
    pugi::xml_node colours = root.append_child("palette");
    colours.append_attribute("count") = 256;
    colours.append_attribute("format") = "RGB";
    colours.text() = (digits + "\n  ").c_str();
    std::ostringstream text;
    document.save(text, "  ", pugi::format_indent | pugi::format_no_declaration);
    return text.str();
}

} // namespace gasket
