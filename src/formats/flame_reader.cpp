#include "base/error.h"
#include "constructions/flame/flame.h"
#include "formats/flame_dialects.h"
#include "formats/flame_file.h"
#include "formats/flame_transform.h"
#include "os/files.h"

#include <numbers>
#include <numeric>
#include <pugixml.hpp>

namespace gasket {
namespace {

constexpr size_t flamePaletteSize = 256;
/// A palette may have more colours than that, and is then thinned out.
constexpr size_t longestPalette = 4096;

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

    void note(const std::string& text) { addOnce(reading_.notes, text); }

    void noteUnhonoured(const pugi::xml_node& node) {
        constexpr size_t mostNamed = 24;
        const std::string_view kind = node.name();
        if (!kind.ends_with("flame") && !kind.ends_with("xform") && kind != "layer")
            return;
        for (const std::string& name : unhonouredIn(node))
            if (unhonoured_.size() < mostNamed)
                addOnce(unhonoured_, name);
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
        const bool hasOnlyCorners = flame.attribute("background_ul") && !flame.attribute("background");
        const std::string_view type =
            flame.attribute("background_type").as_string(hasOnlyCorners ? "GRADIENT" : "");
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

Reading readFlame(const Entry& entry) {
    const std::string& text = entry.body[0].text;
    pugi::xml_document document;
    const pugi::xml_parse_result result =
        document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!result)
        refuse("its XML is broken at line {}, or cut off: {}",
               entry.line + std::ranges::count(text.substr(0, result.offset), '\n'),
               lowered(result.description()));
    Reading reading = FlameReader().read(document.first_child());
    reading.scene.title = entry.name;
    return reading;
}

} // namespace gasket
