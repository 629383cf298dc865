#include "base/error.h"
#include "constructions/flame/flame.h"
#include "formats/flame_dialects.h"
#include "formats/flame_file.h"
#include "os/files.h"

#include <numbers>
#include <numeric>
#include <pugixml.hpp>
#include <set>

namespace gasket {
namespace {

constexpr size_t flamePaletteSize = 256;
/// What a web page may leave in place of a space.
constexpr std::string_view webSpace = "\u00A0";
/// A palette may have more colours than that, and is then thinned out.
constexpr size_t longestPalette = 4096;

size_t findElement(std::string_view text, size_t from) {
    for (from = text.find('<', from); from != std::string_view::npos; from = text.find('<', from + 1)) {
        const std::string_view rest = text.substr(from);
        const std::string_view opening = rest.starts_with("<jwf-") ? "<jwf-flame" : "<flame";
        if (rest.starts_with(opening) && rest.size() > opening.size() &&
            (isBlank(rest[opening.size()]) || rest[opening.size()] == '>' ||
             rest.substr(opening.size()).starts_with(webSpace)))
            return from;
        if (rest.starts_with("<!--") && (from = text.find("-->", from)) == std::string_view::npos)
            break;
    }
    return std::string_view::npos;
}

std::vector<double> numbersIn(const pugi::xml_attribute& attribute) {
    std::vector<double> numbers;
    at(attribute.name(), [&] {
        for (const std::string_view word : wordsOf(attribute.value())) {
            if (!isDecimal(word))
                refuse("{} is not a number{}", quote(word),
                       word.find(',') == std::string_view::npos
                           ? ""
                           : " (write decimals with a point, not a comma)");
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

class FlameReader {
public:
    Reading read(const pugi::xml_node& flame) {
        noteUnhonoured(flame);
        for (const pugi::xml_node& child : drawnLayerOf(flame).children()) {
            noteUnhonoured(child);
            const std::string_view kind = child.name();
            if (kind == "xform")
                at(fmt::format("map {}", maps_.size() + 1),
                   [&] { add(transformOf(child, maps_.size()), numberOr(child, "weight", 0)); });
            else if (kind == "finalxform" && numberOr(child, "enabled", 1) != 0)
                final_.push_back(at("the final map", [&] { return transformOf(child, maps_.size()); }));
            else if (kind == "symmetry")
                addSymmetry(numberOr(child, "kind", 0));
            else if (kind == "palette" || kind == "colors" || kind == "color")
                at("the palette", [&] { readColours(child); });
            else if (child.type() == pugi::node_element && kind != "edit" && kind != "finalxform")
                note(fmt::format("its element {} is left out", quote(kind)));
            if (child.child("motion"))
                note("its motion elements are not played");
        }
        if (maps_.empty())
            refuse("it has no xform");
        if (final_.size() > 1) {
            note("only the first of its final maps is used");
            final_.resize(1);
        }
        addPostSymmetry(flame);
        if (!unhonoured_.empty())
            note(
                fmt::format("these may change the picture, and are left out: {}", joined(unhonoured_, ", ")));
        set(keys::maps, encode(rows_));
        set(keys::flameMaps, encode(maps_));
        set(keys::flameFinal, encode(final_));
        readCamera(flame);
        readTone(flame);
        return std::move(reading_);
    }

private:
    void set(const Parameter& key, const Value& value) {
        at(key.key, [&] { key.set(reading_.scene, value); });
    }

    void note(const std::string& text) {
        if (std::ranges::count(reading_.notes, text) == 0)
            reading_.notes.push_back(text);
    }

    void noteUnhonoured(const pugi::xml_node& node) {
        constexpr size_t mostNamed = 24;
        const std::string_view kind = node.name();
        if (!kind.ends_with("flame") && !kind.ends_with("xform") && kind != "layer")
            return;
        for (const std::string& name : unhonouredIn(node))
            if (unhonoured_.size() < mostNamed && std::ranges::count(unhonoured_, name) == 0)
                unhonoured_.push_back(name);
        if (const std::string_view type = node.attribute("color_type").as_string("NONE");
            type != "NONE" && type != "DIFFUSION" && type != "UNSET")
            note(fmt::format("its color_type {} is drawn as DIFFUSION", quote(type)));
        for (const char* prefix : {"", "pre_", "post_"})
            if (node.attribute(fmt::format("{}crackle_distort", prefix).c_str()).as_double() != 0 &&
                node.attribute(fmt::format("{}crackle", prefix).c_str()).as_double() != 0)
                note("crackle's cells are distorted by other noise than in its own program, so they lie "
                     "differently");
    }

    /// JWildfire's layers are flames of their own, in one picture.
    pugi::xml_node drawnLayerOf(const pugi::xml_node& flame) {
        std::vector<pugi::xml_node> visible;
        for (const pugi::xml_node& layer : flame.children("layer"))
            if (numberOr(layer, "visible", 1) != 0)
                visible.push_back(layer);
        if (!flame.child("layer"))
            return flame;
        if (visible.empty())
            refuse("none of its layers is visible");
        if (visible.size() > 1)
            note(fmt::format("only the first of its {} visible layers is drawn", visible.size()));
        if (numberOr(visible[0], "weight", 1) != 1)
            note("its layer's weight is left out");
        noteUnhonoured(visible[0]);
        return visible[0];
    }

    /// JWildfire plots turned copies of each point. Here the final map takes one of the turns by chance.
    void addPostSymmetry(const pugi::xml_node& flame) {
        const std::string_view type = flame.attribute("post_symmetry_type").as_string("NONE");
        if (type == "NONE")
            return;
        if (type != "POINT" || (!final_.empty() && (final_[0].post != Affine() || final_[0].opacity != 1)))
            return note(fmt::format("its post symmetry, {}, is left out", quote(type)));
        if (final_.empty())
            final_.push_back({.speed = 0});
        auto& numbers = final_[0].numbers;
        numbers["post_point_symmetry_wf"] = 1;
        for (const char* part : {"order", "centre_x", "centre_y"})
            numbers[fmt::format("post_point_symmetry_wf_{}", part)] =
                numberOr(flame, fmt::format("post_symmetry_{}", part).c_str(), *part == 'o' ? 3 : 0);
    }

    Colour backgroundIn(const pugi::xml_node& flame) {
        const auto colourOf = [&](const char* name) {
            const std::vector<double> rgb = numbersOr(flame, name, {0, 0, 0});
            return Colour(glm::clamp(Point3(rgb[0], rgb[1], rgb[2]), 0.0, 1.0));
        };
        if (flame.attribute("background_image").value() != std::string_view())
            note("its background image is left out");
        const std::string_view type =
            flame.attribute("background_type")
                .as_string(flame.attribute("background_ul") && !flame.attribute("background") ? "GRADIENT"
                                                                                              : "");
        if (!type.starts_with("GRADIENT"))
            return colourOf("background");
        std::vector<Colour> corners{colourOf("background_ul"), colourOf("background_ur"),
                                    colourOf("background_ll"), colourOf("background_lr")};
        if (type.ends_with("_C"))
            corners.push_back(colourOf("background_cc"));
        if (std::ranges::count(corners, corners[0]) < std::ssize(corners))
            note("its background is one colour here, and not a gradient");
        return std::accumulate(corners.begin(), corners.end(), Colour(0)) /
               static_cast<float>(corners.size());
    }

    void add(FlameMap map, double weight) {
        if (maps_.size() == limits::flameMaps)
            refuse("a flame has at most {} maps", limits::flameMaps);
        rows_.push_back(mapOf(map.pre, Number(weight)));
        map.pre = {};
        maps_.push_back(std::move(map));
    }

    void addSymmetry(double kind) {
        if (kind == 0 || kind != std::round(kind))
            refuse("a symmetry's kind must be a whole number other than 0, which flam3 takes to mean one by "
                   "chance");
        if (kind < 0)
            add({.pre = {-1, 0, 0, 1, 0, 0}, .colour = 1, .speed = 0, .isAnimated = false}, 1);
        const auto folds = static_cast<int>(std::abs(kind));
        for (int turn = 1; turn < folds; ++turn)
            add({.pre = turnBy(-2 * std::numbers::pi * turn / folds),
                 .colour = folds < 3 ? 0 : (turn - 1.0) / (folds - 2),
                 .speed = 0,
                 .isAnimated = false},
                1);
    }

    void readColours(const pugi::xml_node& node) {
        if (node.name() == std::string_view("color")) {
            const double index = numberOr(node, "index", -1);
            const std::vector<double> rgb = node.attribute("rgba") ? numbersOr(node, "rgba", {0, 0, 0, 0})
                                                                   : numbersOr(node, "rgb", {0, 0, 0});
            if (index < 0 || index >= flamePaletteSize)
                refuse("a colour's index must be from 0 to 255");
            palette_.resize(flamePaletteSize);
            palette_[static_cast<size_t>(index)] =
                glm::clamp(Point3(rgb[0], rgb[1], rgb[2]) / 255.0, 0.0, 1.0);
            return;
        }
        std::string digits = node.attribute("data") ? node.attribute("data").value() : node.child_value();
        std::erase_if(digits, isBlank);
        const size_t length =
            node.attribute("data") || lowered(node.attribute("format").value()) == "rgba" ? 8 : 6;
        if (digits.empty() && node.attribute("index0"))
            return; // a blend of flam3's own
        const double count = numberOr(node, "count", flamePaletteSize);
        if (count < 2 || count > longestPalette ||
            static_cast<double>(digits.size()) != count * static_cast<double>(length))
            refuse("it has {} hex digits, which is not {} for each of {:g} colours, from 2 to 4,096",
                   digits.size(), length, count);
        palette_.clear();
        for (size_t end = length; end <= digits.size(); end += length)
            palette_.push_back(colourFrom("#" + digits.substr(end - 6, 6)));
        if (palette_.size() <= flamePaletteSize)
            return;
        for (size_t i = 0; i < flamePaletteSize; ++i)
            palette_[i] = palette_[i * palette_.size() / flamePaletteSize];
        palette_.resize(flamePaletteSize);
    }

    void readCamera(const pugi::xml_node& flame) {
        const std::vector<double> size = numbersOr(flame, "size", {100, 100}),
                                  centre = numbersOr(flame, "center", {0, 0});
        const double scale =
            numberOr(flame, "scale", 50) * std::exp2(zoomOf(flame)) * numberOr(flame, "cam_zoom", 1);
        if (!(scale > 1e-6))
            refuse("its scale must be above 0");
        const Value middle = encode(std::vector{centre[0], 0 - centre[1]}), span = encode(size[1] / scale);
        set(keys::size, encode(size));
        set(keys::flameCentre, middle);
        set(keys::flameSpan, span);
        set(keys::centre, middle);
        set(keys::span, span);
        set(keys::turn, encode(numberOr(flame, "rotate", 0)));
        for (const char* name : {"cam_pitch", "cam_yaw", "cam_persp", "cam_perspective", "cam_dof"})
            if (numberOr(flame, name, 0) != 0)
                note("its 3D camera is left out, as flam3 leaves it out");
    }

    static double zoomOf(const pugi::xml_node& flame) {
        return std::clamp(numberOr(flame, "zoom", 0), -40.0, 40.0);
    }

    void readTone(const pugi::xml_node& flame) {
        using namespace keys;
        for (const Parameter* key : {&brightness, &flameGamma, &gammaThreshold, &vibrancy, &highlightPower,
                                     &estimatorRadius, &estimatorMinimum, &estimatorCurve, &filter})
            if (const std::string name = flameAttributeOf(*key); flame.attribute(name.c_str()))
                set(*key, encode(numberOr(flame, name.c_str(), 0)));
        set(supersample,
            encode(std::max(1.0, numberOr(flame, "supersample", numberOr(flame, "oversample", 1)))));
        const double asked = numberOr(flame, "quality", 1);
        if (asked > limits::flameQuality)
            refuse("its quality of {:g} points a pixel is past the limit of {:g}", asked,
                   limits::flameQuality);
        set(quality, encode(std::min(asked * std::exp2(2 * zoomOf(flame)), 1e9)));
        set(blendPalette, encode(flame.attribute("palette_mode").value() == std::string_view("linear")));
        set(background, encode(backgroundIn(flame)));
        if (palette_.empty())
            note(flame.attribute("palette") ? "it names one of flam3's own palettes, which Gasket does not "
                                              "have, so its colours differ"
                                            : "it has no palette, so it takes the usual one");
        else
            set(palette, encode(palette_));
        if (const std::string_view shape = flame.attribute("filter_shape").as_string("gaussian");
            shape != "gaussian")
            note(fmt::format("its filter is a Gaussian here, and not {}", quote(shape)));
        if (numberOr(flame, "contrast", 1) != 1 || numberOr(flame, "logscale_k2", 0) != 0)
            note("its contrast and logscale_k2 are left out");
        const std::vector<double> curves = numbersIn(flame.attribute("curves"));
        for (size_t i = 0; i + 1 < curves.size(); i += 3)
            if (curves[i] != curves[i + 1])
                note("its colour curves are left out, as flam3 leaves them out");
    }

    Reading reading_;
    std::vector<Map> rows_;
    std::vector<FlameMap> maps_, final_;
    std::vector<Colour> palette_;
    std::vector<std::string> unhonoured_;
};

} // namespace

std::string flameAttributeOf(const Parameter& key) {
    return key.key.substr(key.key.find('.') + 1);
}

bool looksLikeFlames(std::string_view text) {
    return trimmed(text).starts_with('<') && findElement(text, 0) != std::string_view::npos;
}

std::vector<Entry> flameEntriesOf(std::string_view text) {

    std::vector<Entry> entries;
    int line = 1;
    for (size_t passed = 0, start = findElement(text, 0), next = 0; start != std::string_view::npos;
         start = next) {
        next = findElement(text, start + 1);
        std::string_view element = text.substr(start, next - start);
        const std::string_view closing = element.starts_with("<jwf-") ? "</jwf-flame>" : "</flame>";
        if (const size_t end = element.rfind(closing); end != std::string_view::npos)
            element = element.substr(0, end + closing.size());
        line += static_cast<int>(std::count(text.begin() + passed, text.begin() + start, '\n'));
        passed = start;
        std::string body = withPlainRepeats(replaced(element, webSpace, " "));
        pugi::xml_document document; // it keeps what it read before any fault
        document.load_buffer(body.data(), std::min(body.size(), body.find("<xform")));
        const std::string name(trimmed(document.first_child().attribute("name").value()));
        entries.push_back({.name = name.empty() ? std::to_string(entries.size() + 1) : validUtf8(name),
                           .line = line,
                           .body = {{line, std::move(body)}}});
    }
    return entries;
}

Reading readFlame(const Entry& entry) {
    const std::string& text = entry.body[0].text;
    pugi::xml_document document;
    if (const pugi::xml_parse_result result =
            document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
        !result)
        refuse("its XML is broken at line {}, or cut off: {}",
               entry.line +
                   std::count(text.begin(), text.begin() + std::min(result.offset, std::ssize(text)), '\n'),
               lowered(result.description()));
    Reading reading = FlameReader().read(document.first_child());
    reading.scene.title = entry.name;
    return reading;
}

} // namespace gasket
