#include "formats/catalogue.h"

#include "base/embedded.h"
#include "base/error.h"
#include "base/text.h"
#include "compose/keys.h"
#include "compose/validate.h"
#include "constructions/lsystem/lsystem.h"
#include "figures/figure.h"
#include "formats/archive.h"
#include "formats/flame_file.h"
#include "formats/link.h"
#include "formats/palettes.h"
#include "formats/picture_palette.h"
#include "formats/png.h"
#include "formats/scene_file.h"
#include "formats/scene_folder.h"
#include "image/codecs.h"
#include "image/decoding.h"
#include "scene/codec.h"

#include <algorithm>

namespace gasket {

std::span<const EmbeddedFile> presetFiles();
std::span<const EmbeddedFile> presetPictures();

namespace {

Attachment fetchPresetPicture(const std::string& path) {
    static const Fetch fetch = fetchingAmong(mapped(presetPictures(), [](const EmbeddedFile& file) {
        return Attachment(std::string(file.name), std::string(file.text));
    }));
    return fetch(path);
}

InputError noSceneIn(const std::string& source) {
    return InputError(source +
                          " is a picture with no scene in it; only a PNG that Gasket or flam3 wrote has one",
                      "give it with --picture");
}

std::vector<Item> pngItems(const Path& path, const std::string& title) {
    CarriedScene carried = sceneInPng(path);
    if (carried.text.empty())
        throw noSceneIn(path.string());
    if (looksLikeFlames(carried.text)) // flam3 wrote it
        return itemsIn({.name = path.string(), .title = title, .text = validUtf8(carried.text)});
    // A film's frames do not each carry the files.
    const Fetch fetch =
        carried.files.empty() ? fetchingFrom(path.parent_path()) : fetchingAmong(std::move(carried.files));
    return {sceneItem(title, carried.text, path.string(), fetch)};
}

Item archiveItem(const Path& path, const std::string& title) {
    const Reading reading{sceneFromArchive(readBytes(path, limits::archiveBytes), path.string())};
    return {
        .name = title, .place = path.string(), .hasTheme = true, .read = [=] { return Reading(reading); }};
}

} // namespace

Catalogue::Catalogue(std::string source, std::vector<Item> items)
    : source_(std::move(source)), items_(std::move(items)) {
    if (items_.empty())
        refuse("{}: there are no entries in it; an entry is a name, then its lines between {{ and }}",
               source_);
}

Catalogue Catalogue::presets() {
    std::vector<Item> items;
    for (const EmbeddedFile& file : presetFiles()) {
        // Preset files are named "10-sierpinski.toml", so that they list in a teaching order.
        const std::string name = Path(file.name.substr(file.name.find('-') + 1)).stem().string();
        items.push_back(sceneItem(name, std::string(file.text), name, fetchPresetPicture));
    }
    return {"the presets", std::move(items)};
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
        (!isFile || std::ranges::count(presets().items_, lowered(source), &Item::name) > 0))
        return ofPreset(source);

    const std::string extension = extensionOf(path), stem = validUtf8(path.stem().string());
    const std::string start = isFile ? startOf(path) : ""; // a pipe can be read only once
    if (start.starts_with(pngSignature))
        return {source, pngItems(path, stem)};
    if (extension == ".gasket" || start.starts_with(zipSignature))
        return {source, {archiveItem(path, stem)}};
    at(source, [&] { refuseUnreadableKind(start); });
    if (isFile && isBarePicture(path))
        throw noSceneIn(source);
    if (extension == ".png")
        return {source, pngItems(path, stem)};
    if (extension == ".map")
        throw InputError(source + " is a palette, not a scene", "give it with --palette");
    return {source, itemsIn({.name = source,
                             .title = stem,
                             .extension = extension,
                             .text = readText(path),
                             .fetch = fetchingFrom(path.parent_path())})};
}

Catalogue Catalogue::ofPreset(const std::string& source) {
    const Catalogue all = presets();
    for (const Item& item : all.items_)
        if (item.name == lowered(source))
            return {item.name, {item}};
    const std::vector<std::string> names = mapped(all.items_, &Item::name);
    throw InputError(
        fmt::format("unknown preset {}; the nearest is '{}'", quote(source), nearestWord(source, names)),
        "`gasket list` names them all");
}

Catalogue Catalogue::ofText(std::string_view text, const std::string& name) {
    std::string decoded = at(name, [&] { return decodeText(text); });
    return {name, itemsIn({.name = name, .title = name, .text = std::move(decoded)})};
}

Scene Catalogue::scene(size_t index) const {
    const Item& item = items_.at(index);
    Scene scene = item.read().scene;
    at(item.place, [&] { checkDrawable(scene); });
    return scene;
}

std::string Catalogue::note(size_t index) const {
    const Item& item = items_.at(index);
    if (item.describe == nullptr)
        return item.read().scene.title;
    try {
        return item.describe(item.read().scene);
    } catch (const InputError& error) {
        return fmt::format("broken: {}", error.what());
    }
}

std::vector<std::string> Catalogue::rivals() const {
    std::vector<std::string> names;
    for (size_t i = 0; i < items_.size() && items_[i].isRival; ++i)
        names.push_back(items_[i].name);
    return names;
}

size_t Catalogue::find(const std::optional<std::string>& name) const {
    if (const std::vector<std::string> ways = rivals(); !name && !ways.empty())
        throw InputError(
            fmt::format("{} could be read as {}, and nothing in it decides", source_, joined(ways, ", or ")),
            fmt::format("--entry '{}' picks the last", ways.back()));
    const auto found = std::ranges::find_if(items_, [&](const Item& item) {
        return name ? lowered(item.name) == lowered(*name) : !item.isInSpace;
    });
    if (found != items_.end())
        return found - items_.begin();
    if (!name)
        return 0;
    const std::vector<std::string> names =
        mapped(items_, [](const Item& item) { return item.name.substr(0, 64); });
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

std::string paletteNote(const std::string& nameOrFile) {
    const std::vector<std::string> names =
        extensionOf(nameOrFile) == ".ugr" ? gradientNames(readText(nameOrFile)) : std::vector<std::string>();
    return names.size() < 2 ? ""
                            : fmt::format("this is the first of {} gradients; {}#{} picks the next",
                                          names.size(), nameOrFile, names[1]);
}

bool isBarePicture(const Path& path) {
    const std::string start = startOf(path);
    return start.starts_with(pngSignature) ? sceneInPng(path).text.empty()
                                           : looksLikePicture(start) && !holdsEverything(extensionOf(path));
}

bool isPaletteFile(const Path& path) {
    return extensionOf(path) == ".map" ||
           (extensionOf(path) != ".png" && !looksLikePicture(startOf(path)) &&
            !startOf(path).starts_with(zipSignature) && extensionOf(path) != ".gasket" &&
            at(path.string(), [&] { return paletteSettingsIn(readText(path)); }));
}

Settings paletteSettings(const std::string& nameOrFile) {
    if (const std::optional<Settings> listed = paletteSettingsIn(nameOrFile))
        return *listed;
    // PACK.ugr#NAME picks one gradient of several.
    if (const size_t sign = lowered(nameOrFile).find(".ugr#"); sign != std::string::npos) {
        const std::string file = nameOrFile.substr(0, sign + 4);
        const std::string name = nameOrFile.substr(sign + 5);
        return {{keys::palette.key, encode(at(file, [&] { return gradientNamed(readText(file), name); }))}};
    }
    if (std::error_code ignored;
        !Path(nameOrFile).has_extension() && !std::filesystem::is_regular_file(nameOrFile, ignored))
        return {{keys::palette.key, Value::ofText(nameOrFile)}};
    if (looksLikePicture(startOf(nameOrFile))) {
        const Attachment file = attachmentFrom(nameOrFile);
        return {{keys::palette.key, encode(paletteOf(*smallBitmapOf(file)))}};
    }
    if (extensionOf(nameOrFile) != ".map") {
        if (const std::optional<Settings> read =
                at(nameOrFile, [&] { return paletteSettingsIn(readText(nameOrFile)); }))
            return *read;
        refuse(
            "{} is not a palette: a list of #rrggbb colours, a picture, or a .map, .gpl, .ggr or .ugr file",
            nameOrFile);
    }
    const Palette palette = paletteFromMap(readText(nameOrFile), nameOrFile);
    return {{"look.palette", encode(palette)},
            {"look.background", encode(palette.ramp[0])},
            {"look.colouring", Value::ofText("density")}};
}

} // namespace gasket
