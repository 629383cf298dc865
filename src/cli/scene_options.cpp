#include "cli/scene_options.h"

#include "base/error.h"
#include "base/text.h"
#include "cli/terminal.h"
#include "compose/keys.h"
#include "compose/picture_edits.h"
#include "compose/validate.h"
#include "constructions/copies/duplication.h"
#include "figures/collage/original.h"
#include "figures/ifs/random_corners.h"
#include "film/film.h"
#include "finding/surprise.h"
#include "formats/link.h"
#include "formats/scene_file.h"
#include "formats/scene_folder.h"
#include "os/system.h"
#include "output/headless.h"
#include "output/recording.h"
#include "scene/codec.h"
#include "scene/corners.h"
#include "slide/slide_keys.h"

#include <algorithm>

namespace gasket {

const std::vector<OptionInfo> sceneOptionTable{
    {"--entry", "NAME", nullptr, "Which entry of an .ifs, .l or .flame file (default: the first)"},
    {"--surprise", "KIND", nullptr, "The seed's random affine, tile, curve, plant, curved, solid or flame"},
    {"--vary", "AMOUNT", nullptr,
     "The seed's variation of the figure: from 0, itself, to 1, a distant cousin"},
    {"--size", "WxH", "size", "Pixels; changes the detail, never the framing"},
    {"--center", "X,Y[,Z]", "view.center", "The world point in the middle; y points up"},
    {"--orbit", "A,E", "view.orbit", "In space: degrees round the vertical, and above the horizontal"},
    {"--span", "S", "view.span", "World units from the bottom edge to the top"},
    {"--zoom", "Z", "view.zoom", "Instead of --span: Z times closer than the view that fits"},
    {"--points", "N", "chaos.points", "How many points to plot (default: enough to be clean)"},
    {"--walkers", "N", "chaos.walkers", "How many walkers share them; 1 is the classic game"},
    {"--seed", "N", "seed", "The same scene and seed give the same pixels"},
    {"--sides", "N", "system.sides", "Play on a regular polygon"},
    {"--vertices", "\"X,Y X,Y ...\"", nullptr, "Play on these corners, or on 'random' ones"},
    {"--jump", "R", "system.jump", "The share of the way to move to the chosen corner"},
    {"--depth", "N", "depth", "Recursion depth or L-system order, or 'auto'"},
    {"--rule", "N", "automaton.rule", "The automaton's rule, 0 to 255"},
    {"--rows", "N", "rows", "Rows of the automaton or of Pascal's triangle"},
    {"--mod", "M", "pascal.modulus", "Pascal's modulus, 2 to 1000"},
    {"--up", "AXIS", "print.up", "In an STL, y or z; slicers take z"},
    {"--height", "MM", "print.height", "In millimetres: of an STL, or of tiles in an SVG for a cutter"},
    {"--picture", "FILE", nullptr, "A PNG or a JPEG: to lie behind the figure, or for the copy machine"},
    {"--palette", "NAME", nullptr,
     "A palette's name, a list of #colours, a picture, or a .map, .gpl, .ggr or .ugr file"},
};

namespace {

/// The settings for one option: its own key first, and then those that would otherwise override it.
Settings settingsFor(const OptionInfo& option, const std::string& text, const Scene& scene) {
    const std::string_view name = option.name;
    const Value none = Value::ofList({}), automatic = Value::ofText("auto");
    if (name == "--entry" || name == "--surprise" || name == "--vary")
        return {};
    if (name == "--picture")
        return {{keys::pictureFile.key, encode(pictureFrom(text))}};
    if (name == "--palette") {
        Settings settings = paletteSettings(text);
        if (const std::string note = paletteNote(text); !note.empty())
            tell("note: " + note);
        if (scene.look.colouring == Colouring::Ink || hasNeed(scene, Need::OneColour))
            settings.push_back({"look.colouring", Value::ofText("density")});
        return settings;
    }
    if (name == "--vertices") {
        const Value corners =
            encode(Value::ofText(text).is("random") ? randomCorners(scene.system.cornerCount(), scene.seed)
                                                    : cornersFrom(text));
        if (corners.items.empty())
            refuse("there are no corners; write them as \"0,0 1,0 0.5,1\"");
        const bool weightsFit = scene.system.weights.size() == corners.items.size();
        return {{"system.vertices", corners},
                {"system.sides", encode(System{}.sides)},
                {"system.maps", none},
                {"system.generator", none},
                {"system.sets", none},
                {"system.weights", weightsFit ? encode(scene.system.weights) : none}};
    }
    Settings settings{{option.key, Value::ofText(text)}};
    if (name == "--sides")
        settings.insert(settings.end(), {{"system.vertices", none},
                                         {"system.maps", none},
                                         {"system.generator", none},
                                         {"system.sets", none},
                                         {"system.weights", none}});
    if (name == "--zoom")
        settings.push_back({"view.span", automatic});
    if (name == "--depth")
        settings.push_back({"rows", automatic});
    return settings;
}

/// The picture of an option goes over the figure, and is shown, unless the scene or other options say how.
void placeGivenPicture(Scene& scene, const std::vector<std::string>& givenKeys) {
    Scene placed = scene;
    placed.picture.file = {};
    removeOriginal(placed);
    FigureCache figures;
    checkDrawable(placed, figures);
    takeOriginal(placed, scene.picture.file, figures.figureFor(placed).bound(placed));
    const auto isGiven = [&](const Parameter* key) { return std::ranges::count(givenKeys, key->key) > 0; };
    const bool isUsed =
        scene.show.picture > 0 || scene.show.collage || isCopyMachine(scene) || isGiven(&keys::showPicture);
    const bool copiesIt = isCopyMachine(placed) && !isGiven(&shapeKey);
    if (scene.picture.box.empty())
        applyThroughout(scene, {keys::pictureBox.key, encode(placed.picture.box)});
    if (!isUsed)
        applyThroughout(scene, copiesIt ? Setting{shapeKey.key, shapeKey.get(placed)}
                                        : Setting{keys::showPicture.key, encode(usualPictureOpacity)});
}

/// The figure that --surprise and --vary make, for the other options to change.
Scene foundFigure(Scene scene, const SceneOptions& options) {
    const auto valueOf = [&](const char* name) { return Value::ofText(options.values.at(name)); };
    Scene seeded = scene;
    if (options.values.contains("--seed"))
        at("--seed", [&] { keys::seed.set(seeded, valueOf("--seed")); });
    const auto seed = static_cast<uint64_t>(seeded.seed);
    if (options.values.contains("--surprise"))
        at("--surprise", [&] {
            if (options.source)
                refuse("makes a figure of its own, so it cannot go with {}; --vary changes one",
                       quote(*options.source));
            scene =
                surprise(static_cast<FigureKind>(decodeChoice(valueOf("--surprise"), figureKindNames)), seed);
        });
    if (options.values.contains("--vary"))
        at("--vary", [&] {
            double amount = 0;
            decode(valueOf("--vary"), {0, 1}, amount);
            if (!scene.keyframes.empty())
                refuse("varies one figure, and this is a talk");
            scene = variationOf(scene, amount, seed);
        });
    return scene;
}

std::string aimWithProgress(Scene& scene) {
    Headless headless;
    const ProgressLine line("finding the figure");
    return aimEmptyViews(scene, surveyBy(std::ref(headless)));
}

} // namespace

Catalogue SceneOptions::catalogue() const {
    return Catalogue::open(source.value_or(values.contains("--rule")  ? "rule90"
                                           : values.contains("--mod") ? "pascal"
                                                                      : "sierpinski"));
}

Scene SceneOptions::scene(const Catalogue& catalogue) const {
    if (values.contains("--span") && values.contains("--zoom"))
        refuse("--span and --zoom both set the size of the view; give one");
    const size_t entry =
        catalogue.find(values.contains("--entry") ? std::optional(values.at("--entry")) : std::nullopt);
    Scene scene = foundFigure(catalogue.scene(entry), *this);
    const Scene opened = scene;
    for (const std::string& note : catalogue.notes(entry))
        tell("note: " + note);
    std::vector<std::pair<std::string, std::string>> given; // how each key was named, and the key
    for (const OptionInfo& option : sceneOptionTable)
        if (const auto text = values.find(option.name); text != values.end())
            at(option.name, [&] {
                const Settings settings = settingsFor(option, text->second, scene);
                for (const Setting& setting : settings)
                    applyThroughout(scene, setting);
                if (!settings.empty())
                    given.emplace_back(option.name, settings.front().key);
            });
    if (plain)
        applyThroughout(scene, {keys::plain.key, Value::ofFlag(true)});
    for (const std::string& assignment : assignments)
        at("--set", [&] {
            Setting setting = settingFrom(assignment);
            fetchFiles(setting,
                       fetchingFrom(source && !isLink(*source) ? Path(*source).parent_path() : Path()));
            applyThroughout(scene, setting);
            given.emplace_back(setting.key, setting.key);
        });
    if (values.contains("--picture"))
        placeGivenPicture(scene, mapped(given, [](const auto& each) { return each.second; }));
    if (adapt != nullptr)
        scene = adapt(std::move(scene));
    if (scene != opened)
        checkDrawable(scene);

    std::vector<std::string> warnings = warningsAbout(scene);
    // A key of the file that the options have pushed aside, or have brought into use, needs no warning.
    const std::vector<std::string> stillIdle = idleKeyWarnings(scene);
    std::ranges::copy_if(
        idleKeyWarnings(opened), std::back_inserter(warnings),
        [&](const std::string& warning) { return std::ranges::count(stillIdle, warning) > 0; });
    const bool usesSeed =
        values.contains("--surprise") || values.contains("--vary") ||
        (values.contains("--vertices") && Value::ofText(values.at("--vertices")).is("random"));
    for (const auto& [name, key] : given)
        if (const std::string reason = whyIdleThroughout(parameter(key), scene);
            !reason.empty() && !(usesSeed && key == keys::seed.key))
            warnings.push_back(fmt::format("{} has no effect: {}", name, reason));
    for (const std::string& warning : warnings)
        warn(warning);
    if (aimsEmptyViews && mayHaveEmptyViews(scene))
        if (const std::string note = aimWithProgress(scene); !note.empty())
            tell("note: " + note);
    return scene;
}

} // namespace gasket
