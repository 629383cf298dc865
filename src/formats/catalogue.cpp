#include "formats/catalogue.h"

#include "base/embedded.h"
#include "base/error.h"
#include "base/text.h"
#include "compose/validate.h"
#include "constructions/lsystem/lsystem.h"
#include "figures/figure.h"
#include "formats/link.h"
#include "formats/png.h"
#include "formats/scene_file.h"
#include "scene/codec.h"

#include <algorithm>

namespace gasket {

std::span<const EmbeddedFile> presetFiles();

namespace {

Entry sceneEntry(std::string name, std::string toml) {
    return {.name = std::move(name), .body = {{1, std::move(toml)}}};
}

/// Preset files are named "10-sierpinski.toml", so that they list in a teaching order.
std::string presetName(std::string_view file) {
    return Path(file.substr(file.find('-') + 1)).stem().string();
}

} // namespace

Catalogue::Catalogue(Kind kind, std::string source, std::vector<Entry> entries)
    : kind_(kind), source_(std::move(source)), entries_(std::move(entries)) {
    if (entries_.empty())
        refuse("{}: there are no entries in it; an entry is a name, then its lines between {{ and }}",
               source_);
}

Catalogue Catalogue::presets() {
    std::vector<Entry> entries;
    for (const EmbeddedFile& file : presetFiles())
        entries.push_back(sceneEntry(presetName(file.name), std::string(file.text)));
    return {Kind::Scenes, "the presets", std::move(entries)};
}

Catalogue Catalogue::ofLink(std::string_view link) {
    const Linked linked = readLink(link);
    return linked.isPreset ? ofPreset(linked.text) : ofText(linked.text, "the link");
}

Catalogue Catalogue::open(const std::string& source) {
    if (std::error_code ignored; isLink(source) && !std::filesystem::exists(source, ignored))
        return ofLink(source);
    const Path path(source);
    const std::string extension = extensionOf(path);
    const std::string stem = validUtf8(path.stem().string());
    if (extension == ".toml" || extension == ".png")
        return {Kind::Scenes,
                source,
                {sceneEntry(stem, extension == ".png" ? sceneTextOfPng(path) : readText(path))}};
    if (extension == ".ifs" || extension == ".l")
        return {extension == ".l" ? Kind::L : Kind::Ifs, source, entriesOf(readText(path), stem)};
    if (extension == ".map")
        throw InputError(source + " is a palette, not a scene", "give it with --palette");
    if (!extension.empty() || path.has_parent_path())
        refuse("{} is not a kind of file that Gasket opens: .toml, .png, .ifs or .l", source);

    return ofPreset(source);
}

Catalogue Catalogue::ofPreset(const std::string& source) {
    const Catalogue all = presets();
    std::vector<std::string> names;
    for (const Entry& entry : all.entries_) {
        if (entry.name == lowered(source))
            return {Kind::Scenes, entry.name, {entry}};
        names.push_back(entry.name);
    }
    throw InputError(
        fmt::format("unknown preset {}; the nearest is '{}'", quote(source), nearestWord(source, names)),
        "`gasket list` names them all");
}

Catalogue Catalogue::ofText(std::string_view text, const std::string& name) {
    const std::string decoded = at(name, [&] { return decodeText(text); });
    const auto hasLineStarting = [&](std::string_view start) {
        return std::ranges::any_of(linesOf(decoded),
                                   [&](auto line) { return trimmed(line).starts_with(start); });
    };
    const bool hasAxiom = lowered(decoded).find("axiom") != std::string::npos;
    if (hasLineStarting("format") || hasLineStarting("mode") ||
        (!hasAxiom && decoded.find('=') != std::string::npos))
        return {Kind::Scenes, name, {sceneEntry(name, decoded)}};
    return {hasAxiom ? Kind::L : Kind::Ifs, name, entriesOf(decoded, name)};
}

Scene Catalogue::read(size_t index) const {
    const Entry& entry = entries_.at(index);
    if (kind_ == Kind::Scenes)
        return sceneFromToml(entry.body[0].text, source_);
    return kind_ == Kind::Ifs ? sceneFromIfs(entry, source_) : sceneFromL(entry, source_);
}

Scene Catalogue::scene(size_t index) const {
    Scene scene = read(index);
    at(kind_ == Kind::Scenes ? source_ : fmt::format("{}:{}", source_, entries_[index].line),
       [&] { checkDrawable(scene); });
    return scene;
}

std::string Catalogue::note(size_t index) const {
    if (entries_[index].solid)
        return "3D, which Gasket does not draw";
    if (kind_ == Kind::Scenes)
        return read(index).title;
    try {
        const Scene scene = read(index);
        return kind_ == Kind::Ifs ? fmt::format("{} maps", scene.system.maps.size())
                                  : fmt::format("turns of {:g} degrees", scene.of<LSystem>().angle.value());
    } catch (const InputError& error) {
        return fmt::format("broken: {}", error.what());
    }
}

size_t Catalogue::find(const std::optional<std::string>& name) const {
    const auto found = std::ranges::find_if(entries_, [&](const Entry& entry) {
        return name ? lowered(entry.name) == lowered(*name) : !entry.solid;
    });
    if (found != entries_.end() || !name)
        return (found - entries_.begin()) % entries_.size();
    std::vector<std::string> names;
    for (const Entry& entry : entries_)
        names.push_back(entry.name.substr(0, 64));
    refuse("{} has no entry {}; the nearest is '{}'", source_, quote(*name), nearestWord(*name, names));
}

Scene preset(const std::string& name) {
    return Catalogue::open(name).scene(0);
}

bool isPaletteFile(const Path& path) {
    return extensionOf(path) == ".map";
}

Settings paletteSettings(const std::string& nameOrFile) {
    if (!isPaletteFile(nameOrFile))
        return {{"look.palette", Value::ofText(nameOrFile)}};
    const Palette palette = paletteFromMap(readText(nameOrFile), nameOrFile);
    return {{"look.palette", encode(palette)},
            {"look.background", encode(palette.ramp[0])},
            {"look.colouring", Value::ofText("density")}};
}

void saveScene(const Scene& scene, const Path& path) {
    const std::string extension = extensionOf(path);
    if (extension != ".toml" && extension != ".ifs")
        refuse("cannot tell how to save {}: a scene's name must end in .toml or .ifs", path.string());
    writeAtomically(path, extension == ".ifs" ? ifsOf(scene) : tomlOf(scene));
}

} // namespace gasket
