#include "formats/catalogue.h"

#include "base/embedded.h"
#include "base/error.h"
#include "base/text.h"
#include "compose/keys.h"
#include "compose/validate.h"
#include "constructions/lsystem/lsystem.h"
#include "figures/figure.h"
#include "formats/flame_file.h"
#include "formats/link.h"
#include "formats/palettes.h"
#include "formats/png.h"
#include "formats/scene_file.h"
#include "scene/codec.h"

#include <algorithm>
#include <map>

namespace gasket {

std::span<const EmbeddedFile> presetFiles();

namespace {

Entry sceneEntry(std::string name, std::string toml) {
    return {.name = std::move(name), .body = {{1, std::move(toml)}}};
}

bool looksLikeScene(std::string_view text) {
    std::map<std::string_view, const Parameter*> sections;
    for (const Parameter* key : parameters())
        sections.try_emplace(std::string_view(key->key).substr(0, key->key.find('.')), key);
    return std::ranges::any_of(linesOf(text), [&](std::string_view line) {
        line = trimmed(line);
        if (line.starts_with('[') && line.ends_with(']'))
            return line == "[[keyframes]]" || sections.contains(line.substr(1, line.size() - 2));
        const std::string_view word = trimmed(line.substr(0, line.find('=')));
        const auto section = sections.find(word.substr(0, word.find('.')));
        if (word == line || section == sections.end())
            return word != line && word == "format";
        const Parameter* key = section->second;
        // A pasted system may have these words too.
        return word != section->first || (key != &keys::depth && key != &keys::title && key != &keys::seed &&
                                          line.find('(') == std::string_view::npos);
    });
}

/// Whether the text has a name and braces of its own, and inside them what Fractint would read.
bool hasFractintEntries(std::string_view text) {
    return std::ranges::any_of(entriesOf(text, ""), [](const Entry& entry) {
        const auto isStatement = [](const EntryLine& line) {
            return lowered(line.text).starts_with("axiom") ||
                   std::ranges::count_if(wordsOf(line.text, " \t,"), isDecimal) >= 4;
        };
        return !entry.name.empty() && entry.name.find_first_of("=:>") == std::string::npos &&
               std::ranges::any_of(entry.body, isStatement);
    });
}

/// The oldest files are just what would be between an entry's braces.
bool isBareEntry(std::string_view text, bool ofMaps) {
    const std::vector<Entry> entries = entriesOf(text, "bare");
    return entries.size() == 1 && std::ranges::all_of(entries[0].body, [&](const EntryLine& line) {
               if (ofMaps)
                   return line.text.find_first_not_of("0123456789.,+-eE/ \t") == std::string::npos &&
                          wordsOf(line.text, " \t,").size() > 1;
               return lowered(line.text).starts_with("angle")
                          ? line.text.find_first_not_of("0123456789 \t", 5) == std::string::npos
                          : line.text.find_first_of(":>") == std::string::npos;
           });
}

bool isPastedSystem(std::string_view text) try {
    readPasted(text);
    return true;
} catch (const InputError&) {
    return false;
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
    const Path path(source);
    std::error_code ignored;
    const bool isFile = std::filesystem::is_regular_file(path, ignored);
    if (source == "-")
        return ofText(readStandardInput(), "standard input");
    if (!isFile && isLink(source))
        return ofLink(source);
    // A preset's name comes before a file that happens to have it.
    if (!path.has_extension() && !path.has_parent_path() &&
        (!isFile || std::ranges::count(presets().entries_, lowered(source), &Entry::name) > 0))
        return ofPreset(source);

    const std::string extension = extensionOf(path), stem = validUtf8(path.stem().string());
    if (extension == ".png" || (isFile && isPng(path)))
        return {Kind::Scenes, source, {sceneEntry(stem, sceneTextOfPng(path))}};
    if (extension == ".map")
        throw InputError(source + " is a palette, not a scene", "give it with --palette");
    // Where the content is nothing that we know, the extension's own reader can best say what is wrong with
    // it.
    const std::string text = readText(path);
    if (looksLikeFlames(text))
        return ofText(text, source);
    if ((extension == ".flame" || extension == ".flam3") &&
        (trimmed(text).starts_with('<') || trimmed(text).empty()))
        refuse("{}: there is no <flame> element in it", source);
    const bool isPlain = trimmed(unfenced(text)) == trimmed(text);
    if (extension == ".toml" && isPlain &&
        (looksLikeScene(text) || !(hasFractintEntries(text) || isPastedSystem(text))))
        return {Kind::Scenes, source, {sceneEntry(stem, text)}};
    if ((extension == ".ifs" || extension == ".l") && isPlain && !looksLikeScene(text) &&
        (hasFractintEntries(text) || isBareEntry(text, extension == ".ifs") || !isPastedSystem(text)))
        return {extension == ".l" ? Kind::L : Kind::Ifs, source, entriesOf(text, stem)};
    return ofText(text, source);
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
    const std::string decoded = at(name, [&] { return decodeText(text); }), inner = unfenced(decoded);
    if (looksLikeFlames(inner))
        return {Kind::Flames, name, flameEntriesOf(inner)};
    if (looksLikeScene(inner))
        return {Kind::Scenes,
                name,
                {sceneEntry(name, looksLikeScene(decoded.substr(0, decoded.find("```"))) ? decoded : inner)}};
    if (at(name, [&] { return paletteFrom(inner); }))
        throw InputError(name + " is a palette, not a scene", "give it with --palette");
    if (hasFractintEntries(inner) ||
        (isBareEntry(inner, true) && !isPastedSystem(decoded) && wordsOf(inner).size() % 7 == 0 &&
         wordsOf(linesOf(trimmed(inner))[0]).size() != 7))
        return {lowered(inner).find("axiom") != std::string::npos ? Kind::L : Kind::Ifs, name,
                entriesOf(inner, name)};
    Catalogue catalogue(Kind::Pasted, name, {{.name = Path(name).stem().string()}});
    catalogue.pasted_ = at(name, [&] { return readPasted(decoded); });
    return catalogue;
}

Reading Catalogue::readFlameAt(size_t index) const {
    const Entry& entry = entries_.at(index);
    return at(fmt::format("{}:{}: the flame {}", source_, entry.line, quote(entry.name)),
              [&] { return readFlame(entry); });
}

std::vector<std::string> Catalogue::notes(size_t index) const {
    return kind_ == Kind::Flames ? readFlameAt(index).notes : pasted_.notes;
}

Scene Catalogue::read(size_t index) const {
    if (kind_ == Kind::Flames)
        return readFlameAt(index).scene;
    const Entry& entry = entries_.at(index);
    if (kind_ == Kind::Pasted)
        return pasted_.scene;
    if (kind_ == Kind::Scenes)
        return sceneFromToml(entry.body[0].text, source_);
    return kind_ == Kind::Ifs ? sceneFromIfs(entry, source_) : sceneFromL(entry, source_);
}

Scene Catalogue::scene(size_t index) const {
    Scene scene = read(index);
    at(kind_ == Kind::Scenes || kind_ == Kind::Pasted ? source_
                                                      : fmt::format("{}:{}", source_, entries_[index].line),
       [&] { checkDrawable(scene); });
    return scene;
}

std::string Catalogue::note(size_t index) const {
    if (kind_ == Kind::Scenes || kind_ == Kind::Pasted)
        return read(index).title;
    try {
        const Scene scene = read(index);
        return kind_ != Kind::L ? fmt::format("{} maps{}", scene.system.maps.size(),
                                              scene.system.isInSpace() ? ", 3D" : "")
                                : fmt::format("turns of {:g} degrees", scene.of<LSystem>().angle.value());
    } catch (const InputError& error) {
        return fmt::format("broken: {}", error.what());
    }
}

size_t Catalogue::find(const std::optional<std::string>& name) const {
    const auto found = std::ranges::find_if(entries_, [&](const Entry& entry) {
        return name ? lowered(entry.name) == lowered(*name) : !entry.isInSpace;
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

std::optional<Settings> paletteSettingsIn(std::string_view text) {
    const std::optional<Palette> palette =
        looksLikeFlames(unfenced(text)) ? std::nullopt : paletteFrom(unfenced(text));
    return palette ? std::optional(Settings{{keys::palette.key, encode(*palette)}}) : std::nullopt;
}

bool isPaletteFile(const Path& path) {
    return extensionOf(path) == ".map" ||
           (extensionOf(path) != ".png" && !isPng(path) &&
            at(path.string(), [&] { return paletteSettingsIn(readText(path)); }));
}

Settings paletteSettings(const std::string& nameOrFile) {
    if (const std::optional<Settings> listed = paletteSettingsIn(nameOrFile))
        return *listed;
    if (std::error_code ignored;
        !Path(nameOrFile).has_extension() && !std::filesystem::is_regular_file(nameOrFile, ignored))
        return {{keys::palette.key, Value::ofText(nameOrFile)}};
    if (extensionOf(nameOrFile) != ".map") {
        if (const std::optional<Settings> read =
                at(nameOrFile, [&] { return paletteSettingsIn(readText(nameOrFile)); }))
            return *read;
        refuse("{} is not a palette: a list of #rrggbb colours, or a .map, .gpl, .ggr or .ugr file",
               nameOrFile);
    }
    const Palette palette = paletteFromMap(readText(nameOrFile), nameOrFile);
    return {{"look.palette", encode(palette)},
            {"look.background", encode(palette.ramp[0])},
            {"look.colouring", Value::ofText("density")}};
}

bool isSceneExtension(std::string_view extension) {
    return extension == ".toml" || extension == ".ifs" || extension == ".flame" || extension == ".flam3";
}

void saveScene(const Scene& scene, const Path& path) {
    const std::string extension = extensionOf(path);
    if (!isSceneExtension(extension))
        refuse("cannot tell how to save {}: a scene's name must end in .toml, .ifs or .flame", path.string());
    writeAtomically(path, extension == ".toml"  ? tomlOf(scene)
                          : extension == ".ifs" ? ifsOf(scene)
                                                : flameFileOf(scene));
}

} // namespace gasket
