#include "ui/actions.h"

#include "base/text.h"
#include "compose/keys.h"
#include "formats/scene_file.h"

#include <fmt/chrono.h>

namespace gasket {
namespace {

/// In the current folder, and never the name of a file that exists.
Path datedName(const char* extension) {
    return freeName(std::filesystem::absolute(
        fmt::format("gasket-{:%Y%m%d-%H%M%S}{}", fmt::localtime(std::time(nullptr)), extension)));
}

void openCatalogue(Workbench& bench, const Catalogue& catalogue, const Path& file) {
    if (catalogue.size() > 1) { // the rest can be browsed even if the first is broken
        bench.entries = catalogue;
        bench.entriesFile = file;
        ++bench.entriesOpened;
        bench.tab = Tab::Gallery;
    }
    openEntry(bench, catalogue, catalogue.find(std::nullopt), file);
}

void saveAs(Workbench& bench, const Path& path) {
    const Scene& scene = bench.document.scene();
    if (extensionOf(path) == ".png")
        return bench.exporter.start(scene, {"render"}, path);
    saveScene(scene, path);
    if (extensionOf(path) == ".toml")
        bench.source = {path, "", scene};
    bench.say("Saved " + path.string());
}

} // namespace

void openEntry(Workbench& bench, const Catalogue& catalogue, size_t index, const Path& file) {
    Scene scene = catalogue.scene(index);
    bench.navigator.stop();
    bench.presenter.forget();
    bench.stepper = {};
    bench.pane = -1;
    bench.drawingPolygon = false;
    bench.source = file.empty() ? SourceFile()
                                : SourceFile(file, catalogue.size() > 1 ? catalogue.name(index) : "", scene);
    if (const std::vector<std::string> warnings = warningsAbout(scene); !warnings.empty())
        bench.say(joined(warnings, "; "));
    else if (!scene.keyframes.empty())
        bench.say("Page Down shows the next slide, and F5 presents.");
    bench.document.settle();
    bench.document.edit(std::move(scene));
}

void openSource(Workbench& bench, const std::string& source) {
    if (extensionOf(source) != ".map")
        return openCatalogue(bench, Catalogue::open(source), source);
    const Settings settings = paletteSettings(source);
    bench.edit([&](Scene& scene) {
        for (const Setting& setting : settings)
            apply(scene, setting);
    });
}

void askToOpen(Workbench& bench) {
    bench.dialog.ask({"Open", {".toml", ".png", ".ifs", ".l", ".map"}, "", [&bench](const Path& path) {
                          openSource(bench, path.string());
                      }});
}

void save(Workbench& bench) {
    // Never over a Fractint file, which holds other entries, or a PNG, which is somebody's picture.
    if (extensionOf(bench.source.path()) == ".toml")
        saveAs(bench, Path(bench.source.path()));
    else
        askToSave(bench);
}

void askToSave(Workbench& bench) {
    bench.dialog.ask({"Save", {".toml", ".png", ".ifs"}, "figure.toml", [&bench](const Path& path) {
                          saveAs(bench, path);
                      }});
}

void copyScene(Workbench& bench) {
    bench.window.setClipboard(tomlOf(bench.document.scene()));
    bench.say("The scene is on the clipboard.");
}

void pasteScene(Workbench& bench) {
    openCatalogue(bench, Catalogue::ofText(bench.window.clipboard(), "clipboard"), {});
}

void takeScreenshot(Workbench& bench) {
    bench.presenter.letGo(bench.document);
    Scene scene = bench.document.scene();
    scene.size = bench.canvasSize();
    const Path path = datedName(".png");
    if (!bench.exporter.isWriting(path))
        bench.exporter.start(scene, {"render"}, path);
}

void toggleRecording(Workbench& bench) {
    if (bench.recorder.isRecording())
        bench.recorder.stop(bench.now);
    else if (!bench.recorder.isClosing())
        bench.recorder.start(datedName(".mp4"),
                             bench.recorder.withOverlay ? bench.window.framebufferSize() : bench.canvasSize(),
                             bench.now);
}

} // namespace gasket
