#include "ui/state/files.h"

#include "base/error.h"
#include "compose/keys.h"
#include "compose/validate.h"
#include "film/film.h"
#include "formats/link.h"
#include "os/system.h"
#include "output/encoder.h"

#include <fmt/format.h>

#include <ctime>

namespace gasket {

Document::Origin originOf(const Catalogue& catalogue, size_t index, const Path& file) {
    Scene scene = catalogue.scene(index);
    aimEmptyViews(scene);
    if (file.empty())
        return {catalogue.name(index), {}, scene};
    const bool isEntry = catalogue.size() > 1;
    return {isEntry ? catalogue.name(index) : file.filename().string(),
            {file, isEntry ? catalogue.name(index) : "", scene},
            scene};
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

void Files::remember() {
    Document& document = editor_.document;
    if (document.isModified() || document.canUndo())
        messages_.attempt([&] { recents.add(document.whole(), document.origin().name); });
}

void Files::afterAsking(std::function<void()> work) {
    if (editor_.document.isModified())
        waiting_ = std::move(work);
    else
        work();
}

void Files::answer(Answer answer) {
    const std::function<void()> work = waiting_;
    waiting_ = nullptr;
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
    editor_.document.settle();
    std::vector<std::string> warnings = warningsAbout(origin.saved);
    std::ranges::move(idleKeyWarnings(origin.saved), std::back_inserter(warnings));
    if (!warnings.empty())
        messages_.say(joined(warnings, "; "));
    else if (!origin.saved.keyframes.empty())
        messages_.say("Page Down shows the next slide, and F5 presents.");
    editor_.document.open(std::move(origin));
}

void Files::pick(Scene scene, Document::Origin origin) {
    origin.saved = scene;
    if (!scene.keyframes.empty())
        return afterAsking([=, this] { replaceDocument(origin); });
    if (editor_.document.slides().empty())
        return replaceDocument(std::move(origin));
    editor_.halt();
    editor_.document.settle();
    editor_.document.startFigure(std::move(scene));
}

void Files::openCatalogue(const Catalogue& catalogue, const Path& file) {
    if (catalogue.size() > 1) // the rest can be browsed even if the first is broken
        shelf = std::make_shared<Shelf>(Shelf{catalogue, file});
    if (const std::vector<std::string> ways = catalogue.rivals(); !ways.empty())
        return messages_.say(fmt::format(
            "That could be read as {}. Which of the pictures in the Gallery is it?", joined(ways, ", or ")));
    Document::Origin origin = originOf(catalogue, catalogue.find(std::nullopt), file);
    if (!catalogue.hasTheme(catalogue.find(std::nullopt)))
        origin.saved.look.theme = editor_.scene().look.theme;
    if (extensionOf(file) == ".toml" || extensionOf(file) == ".png")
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

void Files::open(const Path& path) {
    if (isPaletteFile(path))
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
    const Scene scene = Catalogue::open(entry.copy.string()).scene(0);
    afterAsking([=, this] {
        replaceDocument({entry.name, {}, scene});
        editor_.document.origin()
            .saved = {}; // the copy is not a file of the user's, so it has yet to be saved
    });
}

void Files::startAfresh() {
    afterAsking([this] { replaceDocument({"Untitled", {}, {}}); });
}

void Files::askToOpen() {
    question = {"Open",
                {".toml", ".png", ".ifs", ".l", ".flame", ".flam3", ".txt", ".md", ".csv", ".tsv", ".json",
                 ".py", ".js", ".tex", ".map", ".gpl", ".ggr", ".ugr"},
                "",
                [this](const Path& path) { open(path); }};
}

void Files::askForPalette() {
    question = {.verb = "Open",
                .extensions = {".map", ".gpl", ".ggr", ".ugr", ".txt"},
                .answer = [this](const Path& path) { usePalette(paletteSettings(path.string())); }};
}

void Files::saveAs(const Path& path) {
    const Scene scene = editor_.document.whole();
    if (extensionOf(path) == ".png")
        return exporter.start({scene, std::nullopt, path});
    const std::string losses = saveScene(scene, path);
    if (extensionOf(path) == ".toml") {
        editor_.document.origin() = {path.filename().string(), {path, "", scene}, scene};
        messages_.attempt([&] { recents.add(scene, path.filename().string()); });
    }
    messages_.say((hasFolders ? "Saved " + path.string() : "Downloaded " + path.filename().string()) +
                      (losses.empty() ? "" : ", but " + losses),
                  !losses.empty());
}

void Files::save(const std::function<void()>& then) {
    // Never over a Fractint file, which holds other entries, or a PNG, which is somebody's picture.
    const Path path = editor_.document.origin().file.path();
    if (extensionOf(path) != ".toml")
        return askToSave(then);
    saveAs(path);
    if (then)
        then();
}

void Files::askToSave(const std::function<void()>& then) {
    // What follows may end the program, so then only a file that is written at once and holds everything will
    // do.
    question = {"Save",
                then ? std::vector<std::string>{".toml"}
                     : std::vector<std::string>{".toml", ".png", ".ifs", ".flame", ".flam3"},
                editor_.document.slides().empty() ? "figure.toml" : "talk.toml", [=, this](const Path& path) {
                    saveAs(path);
                    if (then)
                        then();
                }};
}

void Files::askToExport(const Export& wanted, const std::vector<std::string>& extensions, bool isNumbered) {
    const auto write = [=, this](Path path) {
        if (isNumbered && !numberedPath(path, 0))
            path.replace_filename(path.stem().string() + "%02d" + path.extension().string());
        Export named = wanted;
        named.output = path;
        exporter.start(named);
    };
    question = {
        .verb = "Export", .extensions = extensions, .suggestion = wanted.output.string(), .answer = write};
}

void Files::askToPrint(const Print& print) {
    const auto write = [=, this](const Path& path) {
        Scene scene = editor_.scene();
        scene.of<Print>() = print;
        exporter.start({scene, std::nullopt, path});
    };
    question = {.verb = "Export", .extensions = {".stl"}, .suggestion = "model.stl", .answer = write};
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
                       linesOf(editor_.document.origin().name)[0]);
}

void Files::doChores() {
    Document& document = editor_.document;
    if (const std::optional<Exporter::Outcome> outcome = exporter.poll())
        messages_.say(outcome->text, outcome->failed);
    if (const std::optional<Scene> scene = document.origin().file.reloaded(document.canvas().view)) {
        if (document.isModified())
            remember();
        editor_.halt();
        document.load(*scene);
        document.origin().saved = document.whole();
        messages_.say("Reloaded " + document.origin().file.path().string());
    }
    recents.keepRunning(document.whole(), document.origin().name);
}

void Files::close(bool isBare) {
    Document& document = editor_.document;
    remember();
    const bool isIdle = isBare && !document.canUndo();
    recents.close(isIdle ? std::nullopt : std::optional(document.whole()), document.origin().name);
}

} // namespace gasket
