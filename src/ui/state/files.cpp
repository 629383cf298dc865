#include "ui/state/files.h"

#include "base/error.h"
#include "compose/attachments.h"
#include "compose/keys.h"
#include "compose/validate.h"
#include "film/film.h"
#include "film/utterances.h"
#include "formats/link.h"
#include "formats/picture_palette.h"
#include "formats/scene_file.h"
#include "formats/scene_folder.h"
#include "image/decoding.h"
#include "os/system.h"
#include "output/encoder.h"
#include "scene/codec.h"
#include "slide/steps.h"
#include "ui/state/actions.h"

#include <fmt/format.h>

#include <ctime>
#include <utility>

namespace gasket {

Document::Origin originOf(const Catalogue& catalogue, size_t index, const Path& file) {
    Scene scene = catalogue.scene(index);
    aimEmptyViews(scene);
    if (file.empty())
        return {catalogue.name(index), {}, scene};
    if (catalogue.size() > 1)
        return {catalogue.name(index), {file, catalogue.name(index), scene}, scene};
    return {file.filename().string(), {file, "", scene}, scene};
}

Path datedName(const char* extension) {
    const std::time_t now = std::time(nullptr);
    std::array<char, 32> date{};
    std::strftime(date.data(), date.size(), "%Y%m%d-%H%M%S", std::localtime(&now));
    // The Finder starts a program in the root, where nothing of the user's belongs.
    const Path here = fullPath(".");
    const Path folder = here == here.root_path() ? homeFolder().value_or(here) : here;
    return freeName(folder / fmt::format("gasket-{}{}", date.data(), extension));
}

Path FileQuestion::completed(Path name) const {
    if (!suggestion.empty() && std::ranges::count(extensions, extensionOf(name)) == 0)
        name += extensions.front();
    return name;
}

Recents::Work Files::work() {
    Document& document = editor_.document;
    Recents::Work work{.scene = document.whole(), .name = document.name()};
    if (document.isModified())
        return work;
    const Document::Origin& origin = document.origin();
    if (!origin.file.path().empty())
        work.savedAs = fullPath(origin.file.path()).string();
    else if (!origin.savedAs.empty())
        work.savedAs = origin.savedAs;
    else // a preset or a link, which is known by what it holds
        work.savedAs = fmt::format("{:x}", std::hash<std::string>()(tomlOf(origin.saved)));
    return work;
}

void Files::keepCopy() {
    Path& copy = editor_.document.origin().recentCopy;
    messages_.attempt([&] { copy = recents.add(work(), copy); });
}

void Files::remember() {
    if (editor_.document.isModified() || editor_.document.canUndo())
        keepCopy();
}

/// A scene with files is best kept as one file.
std::vector<std::string> Files::ownExtensions() const {
    if (attachmentsOf(editor_.document.whole()).empty())
        return {".toml", ".gasket"};
    return {".gasket", ".toml"};
}

std::string Files::suggestedName() {
    Document& document = editor_.document;
    const std::string name = document.name();
    const std::string ending = ownExtensions().front();
    if (holdsScene(name))
        return Path(name).replace_extension(ending).string();
    const auto hasHeadline = [](const Document::Slide& slide) { return !slide->scene.headline.empty(); };
    if (std::ranges::none_of(document.slides(), hasHeadline))
        return (document.slides().empty() ? "figure" : "talk") + ending;
    // So many characters of any alphabet are within a file system's limit.
    constexpr size_t longest = 60;
    std::u32string kept = charactersOf(name).substr(0, longest);
    for (const char32_t forbidden : std::u32string_view(U"<>:\"/\\|?*%"))
        std::erase(kept, forbidden);
    return std::string(trimmed(utf8Of(kept))) + ending;
}

void Files::afterAsking(std::function<void()> work) {
    if (editor_.document.isModified())
        waiting_ = std::move(work);
    else
        work();
}

void Files::answer(Answer answer) {
    const std::function<void()> work = std::exchange(waiting_, nullptr);
    if (work && answer == Answer::Save)
        save(work);
    else if (work && answer == Answer::Discard)
        work();
}

void Files::replaceDocument(Document::Origin origin) {
    if (editor_.document.isModified())
        remember();
    editor_.halt();
    editor_.pane.reset();
    ambiguity.clear();
    editor_.document.settle();
    std::vector<std::string> warnings = warningsAbout(origin.saved);
    std::ranges::move(idleKeyWarnings(origin.saved), std::back_inserter(warnings));
    if (!warnings.empty())
        messages_.say(joined(warnings, "; "));
    else if (hasVoice(origin.saved))
        messages_.say(voiceHint);
    else if (!origin.saved.keyframes.empty())
        messages_.say("Present shows the slides.");
    editor_.document.open(std::move(origin));
}

void Files::pick(Scene scene, Document::Origin origin) {
    origin.saved = scene;
    ambiguity.clear();
    if (!scene.keyframes.empty())
        return afterAsking([=, this] { replaceDocument(origin); });
    if (editor_.document.slides().empty())
        return replaceDocument(std::move(origin));
    keepDraft(editor_);
    editor_.halt();
    editor_.document.settle();
    editor_.document.startFigure(std::move(scene));
}

void Files::openCatalogue(const Catalogue& catalogue, const Path& file) {
    if (catalogue.size() > 1) // the rest can be browsed even if the first is broken
        entryList = std::make_shared<EntryList>(EntryList{catalogue, file});
    if (const std::vector<std::string> ways = catalogue.rivals(); !ways.empty()) {
        ambiguity = fmt::format("That could be read as {}. Which of the pictures in the Gallery is it?",
                                joined(ways, ", or "));
        return;
    }
    Document::Origin origin = originOf(catalogue, catalogue.find(std::nullopt), file);
    if (!catalogue.hasTheme(catalogue.find(std::nullopt)))
        origin.saved.look.theme = editor_.scene().look.theme;
    if (holdsScene(file))
        afterAsking([=, this] { replaceDocument(origin); });
    else
        pick(origin.saved, origin);
    std::vector<std::string> notes = catalogue.notes(catalogue.find(std::nullopt));
    std::ranges::move(warningsAbout(origin.saved), std::back_inserter(notes));
    if (!notes.empty())
        messages_.say(joined(notes, "; "));
}

void Files::usePalette(const Settings& settings) {
    editor_.edit([&](Scene& scene) {
        for (const Setting& setting : settings)
            apply(scene, setting);
        if (!whyIdle(keys::palette, scene).empty())
            scene.look.colouring = Colouring::Density;
    });
}

void Files::usePicture(const Attachment& file) {
    if (pictureUse == PictureUse::Palette) {
        usePalette({{keys::palette.key, encode(paletteOf(*smallBitmapOf(file)))}});
        return messages_.say(
            "The palette has the picture's colours. From the Figure panel, a picture goes into the world.");
    }
    if (pictureUse == PictureUse::Mark)
        return addPictureMark(editor_, file);
    takePicture(editor_, file);
    hasTakenPicture = true;
}

void Files::cancelChoice() {
    wantsPicture_ = false;
}

void Files::askForPicture() {
    wantsPicture_ = !hasFolders; // a browser hands the choice back as a dropped file
    question = {.verb = "Open", .extensions = {".png", ".jpg", ".jpeg"}, .answer = [this](const Path& path) {
                    usePicture(pictureFrom(path));
                }};
}

void Files::askForSound(std::function<void(const Path&)> use) {
    question = {.verb = "Open", .extensions = soundExtensions, .answer = std::move(use)};
}

void Files::askForVoice() {
    askForSound([this](const Path& path) { useVoice(path); });
}

void Files::useVoice(const Path& path) {
    Document& document = editor_.document;
    const std::optional<size_t> selected = document.selected();
    if (!selected || document.isInTalk())
        refuse("a sound is the voice of a slide; select one first, or press K to add one");
    const Keyframe& slide = *document.slides()[*selected];
    Timing timing = slide.timing;
    const size_t silent = std::ranges::find(timing.voice, Attachment()) - timing.voice.begin();
    const size_t click = std::min(silent, lastClickOf(slide.scene));
    timing.voice.resize(std::max(timing.voice.size(), click + 1));
    const Attachment replaced = std::exchange(timing.voice[click], attachmentFrom(path));
    if (click < timing.takes.size())
        timing.takes[click] = {};
    if (std::ranges::count(timing.takes, Take()) == std::ssize(timing.takes))
        timing.takes.clear();
    if (timing.takes.empty()) { // a recorded loop keeps its period
        timing.lastsAsVoice = true;
        timing.hold = Timing().hold; // as it will be read back
    }
    document.timeSlide(*selected, timing);
    messages_.say(replaced
                      ? fmt::format("On slide {}, this voice takes the place of {}. Undo brings that back.",
                                    *selected + 1, replaced.name())
                      : fmt::format("Slide {} now has this voice, and lasts as long.", *selected + 1));
}

void Files::open(const Path& path) {
    if (isSoundName(path.string()))
        useVoice(path);
    else if (std::exchange(wantsPicture_, false) ? looksLikePicture(startOf(path)) : isBarePicture(path))
        usePicture(pictureFrom(path));
    else if (isPaletteFile(path))
        usePalette(paletteSettings(path.string()));
    else
        openCatalogue(Catalogue::open(path.string()), path);
}

void Files::openText(std::string_view text) {
    if (const std::optional<Settings> palette = paletteSettingsIn(text))
        return usePalette(*palette);
    openCatalogue(isLink(text) ? Catalogue::ofLink(text) : Catalogue::ofText(text, "clipboard"), {});
}

void Files::openRecent(const Recents::Entry& entry) {
    const Scene scene = recents.sceneOf(entry);
    afterAsking([=, this] {
        replaceDocument(
            {.name = entry.name, .saved = scene, .recentCopy = entry.copy, .savedAs = entry.savedAs});
        if (entry.savedAs.empty())
            editor_.document.origin().saved = {}; // the copy is not a file of the user's
    });
}

void Files::startAfresh() {
    afterAsking([this] { replaceDocument({"Untitled", {}, {}}); });
}

void Files::askToOpen() {
    wantsPicture_ = false;
    question = {"Open",
                {".toml",  ".gasket", ".png", ".jpg", ".jpeg", ".ifs", ".l",
                 ".flame", ".flam3",  ".txt", ".md",  ".csv",  ".tsv", ".json",
                 ".py",    ".js",     ".tex", ".map", ".gpl",  ".ggr", ".ugr"},
                "",
                [this](const Path& path) { open(path); }};
}

void Files::askForPalette() {
    question = {.verb = "Open",
                .extensions = {".map", ".gpl", ".ggr", ".ugr", ".txt", ".png", ".jpg", ".jpeg"},
                .answer = [this](const Path& path) { usePalette(paletteSettings(path.string())); }};
}

void Files::saveAs(const Path& path, const std::function<void()>& then) {
    keepDraft(editor_);
    const Scene scene = editor_.document.whole();
    if (extensionOf(path) == ".png")
        return exporter.start({scene, std::nullopt, path});
    const std::string losses = saveScene(scene, path);
    if (holdsEverything(extensionOf(path))) {
        Document::Origin& origin = editor_.document.origin();
        origin.name = path.filename().string();
        origin.file = {path, "", scene};
        origin.saved = scene;
        keepCopy();
    }
    messages_.say((hasFolders ? "Saved " + path.string() : "Downloaded " + path.filename().string()) +
                      (losses.empty() ? "" : ", but " + losses),
                  !losses.empty());
    if (then)
        then();
}

void Files::save(const std::function<void()>& then) {
    // Never over a Fractint file, which holds other entries, or a PNG, which is somebody's picture.
    const Path path = editor_.document.origin().file.path();
    // A browser would download each of a TOML's files by itself.
    const bool suits = hasFolders
                           ? holdsEverything(extensionOf(path))
                           : extensionOf(path) == ".gasket" || extensionOf(path) == ownExtensions().front();
    if (!suits)
        return askToSave(then);
    saveAs(path, then);
}

void Files::askToSave(const std::function<void()>& then) {
    std::vector<std::string> extensions = ownExtensions();
    if (!then) // `then` may end the program, so the file must be written at once, and hold everything
        extensions.insert(extensions.end(), {".png", ".ifs", ".flame", ".flam3"});
    question = {"Save", extensions, suggestedName(), [=, this](const Path& path) { saveAs(path, then); }};
}

void Files::askToExport(const Export& wanted, const std::vector<std::string>& extensions, bool isNumbered) {
    const auto write = [=, this](Path path) {
        if (isNumbered && !numberedPath(path, 0))
            path.replace_filename(path.stem().string() + "%02d" + path.extension().string());
        if (wanted.film && extensionOf(path) != ".pptx" && !isSubtitleFile(path))
            checkFilmName(path, {.size = wanted.scene.size});
        Export named = wanted;
        named.output = path;
        exporter.start(named);
    };
    question = {
        .verb = "Export", .extensions = extensions, .suggestion = wanted.output.string(), .answer = write};
}

void Files::askToQuit() {
    question.reset();
    if (waiting_)
        hasQuit_ = true; // asked twice; the work is kept among the recent ones all the same
    else
        afterAsking([this] { hasQuit_ = true; });
}

std::string Files::title() {
    return fmt::format("{}{} - Gasket", editor_.document.isModified() ? "*" : "",
                       linesOf(editor_.document.name())[0]);
}

void Files::doChores() {
    Document& document = editor_.document;
    if (const std::optional<Exporter::Outcome> outcome = exporter.poll())
        messages_.say(outcome->text, outcome->failed);
    if (const std::optional<Scene> scene = document.origin().file.reloaded(document.canvas().view)) {
        if (document.isModified())
            remember();
        document.origin().recentCopy.clear(); // the reloaded file gets a copy of its own under Recent
        editor_.halt();
        document.load(*scene);
        document.origin().saved = document.whole();
        messages_.say("Reloaded " + document.origin().file.path().string());
    }
    keepRunning();
}

void Files::close(bool isBare) {
    remember();
    const bool isIdle = isBare && !editor_.document.canUndo();
    recents.close(isIdle ? std::nullopt : std::optional(work()));
}

} // namespace gasket
