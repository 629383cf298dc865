#include "formats/flame_transform.h"

#include "base/error.h"
#include "base/text.h"
#include "constructions/flame/flame.h"
#include "formats/flame_dialects.h"

namespace gasket {
namespace {

/// The file's y points down. Adding 0 keeps a zero from becoming -0.
Affine affineIn(const pugi::xml_node& node, const char* name) {
    const std::vector<double> n = numbersOr(node, name, {1, 0, 0, 1, 0, 0});
    return {n[0], 0 - n[2], 0 - n[1], n[3], n[4], 0 - n[5]};
}

void readVariations(const pugi::xml_node& node, FlameMap& map) {
    std::map<std::string, double, std::less<>> given, unknown;
    for (const pugi::xml_attribute& attribute : node.attributes())
        if (const std::string name = usualName(attribute.name()); variationOf(name) != nullptr)
            given[name] = numberOr(node, attribute.name(), 0);
        else if (!isTransformWord(name))
            unknown[name] = isDecimal(trimmed(attribute.value())) ? attribute.as_double() : 1;
    // The oldest files give the weights in order, or one variation by its number.
    const std::vector<double> listed = numbersIn(node.attribute("var"));
    const double numbered = numberOr(node, "var1", -1);
    if (listed.size() > variations().size() || numbered >= static_cast<double>(variations().size()))
        refuse("it numbers a variation that flam3 does not have");
    for (size_t i = 0; i < variations().size(); ++i)
        if (i < listed.size() || static_cast<double>(i) == numbered)
            given[variations()[i].name] = i < listed.size() ? listed[i] : 1;

    std::vector<std::string> lacking;
    for (const auto& entry : unknown)
        if (entry.second != 0 && std::ranges::none_of(unknown, [&](const auto& other) {
                return entry.first.starts_with(other.first + '_');
            }))
            lacking.push_back(quote(entry.first));
    if (!lacking.empty())
        refuse("Gasket does not have the variation {}",
               joined(std::span(lacking).first(std::min<size_t>(lacking.size(), 6)), ", or "));
    // Twice the same affine variation is one of both weights, which keeps the flame's zoom.
    for (const char* again : {"linear__2", "linear__3", "linear__4"})
        if (const auto extra = given.extract(again))
            given["linear"] += extra.mapped();
    map.numbers.clear();
    for (const auto& [name, value] : given)
        if (const auto weight = given.find(variationOf(name)->name);
            weight != given.end() && weight->second != 0) {
            setVariation(map, *variationOf(name), weight->second);
            map.numbers[name] = value;
        }
}

} // namespace

std::vector<double> numbersIn(const pugi::xml_attribute& attribute) {
    std::vector<double> numbers;
    at(attribute.name(), [&] {
        for (const std::string_view word : wordsOf(attribute.value())) {
            if (!isDecimal(word))
                refuse("{} is not a number{}", quote(word),
                       contains(word, ',') ? " (write decimals with a point, not a comma)" : "");
            if (!(std::abs(numbers.emplace_back(Number(word).value())) <= limits::coordinate))
                refuse("{} is past the limit of 1e9", quote(word));
        }
    });
    return numbers;
}

std::vector<double> numbersOr(const pugi::xml_node& node, const char* name, std::vector<double> usual) {
    const pugi::xml_attribute attribute = node.attribute(name);
    if (!attribute)
        return usual;
    std::vector<double> numbers = numbersIn(attribute);
    if (numbers.size() < usual.size() ||
        (numbers.size() > usual.size() && attribute.name() != std::string_view("color"))) // it once had two
        refuse("{} has {}, and needs {}", name, counted(std::ssize(numbers), "number"), usual.size());
    return numbers;
}

double numberOr(const pugi::xml_node& node, const char* name, double usual) {
    return numbersOr(node, name, {usual})[0];
}

FlameMap transformOf(const pugi::xml_node& node, size_t index) {
    FlameMap map{.pre = affineIn(node, "coefs"),
                 .post = affineIn(node, "post"),
                 .colour = numberOr(node, "color", static_cast<double>(index % 2)),
                 .opacity = std::clamp(numberOr(node, "opacity", 1), 0.0, 1.0),
                 .chaos = numbersIn(node.attribute("chaos"))};
    // Where two say the same thing, the later wins.
    for (const pugi::xml_attribute& attribute : node.attributes()) {
        const std::string_view name = attribute.name();
        if (name == "symmetry") {
            map.speed = (1 - numberOr(node, "symmetry", 0)) / 2;
            map.isAnimated = map.speed >= 0.5;
        } else if (name == "color_speed") {
            map.speed = numberOr(node, "color_speed", 0);
        } else if (name == "animate") {
            map.isAnimated = numberOr(node, "animate", 1) != 0;
        } else if (name == "plotmode" && attribute.value() == std::string_view("off")) {
            map.opacity = 0;
        }
    }
    if (node.attribute("color_type").value() == std::string_view("NONE"))
        map.speed = 0;
    readVariations(node, map);
    return map;
}

} // namespace gasket
