#include "cli/commands.h"

#include "base/error.h"
#include "base/text.h"
#include "cli/terminal.h"
#include "compose/attachments.h"
#include "formats/link.h"
#include "formats/scene_file.h"
#include "os/system.h"
#include "output/deck_export.h"
#include "output/headless.h"
#include "output/pictures.h"
#include "output/recording.h"
#include "scene/codec.h"
#include "ui/application.h"

namespace gasket {
namespace {

template <class T>
T numberFrom(const char* option, std::string_view text, const Range& range) {
    T value{};
    at(option, [&] { decode(Value::ofText(std::string(text)), range, value); });
    return value;
}

FilmOptions filmOptionsFrom(const RecordOptions& given, const Path& output) {
    if (given.toSpan && given.toZoom)
        refuse("--to-span and --to-zoom both say where the dive ends; give one");
    FilmOptions options{.loop = given.loop,
                        .grow = given.grow,
                        .turntable = given.turntable,
                        .drawsSubtitles = given.drawSubtitles};
    // A GIF's delays are whole hundredths of a second.
    const std::string fps = given.fps.value_or(extensionOf(output) == ".gif" ? "25" : "30");
    options.fps = nearestFraction(numberFrom<Number>("--fps", fps, {0.01, 1000}).real(128), 1'000'000);
    if (given.seconds)
        options.seconds = numberFrom<double>("--seconds", *given.seconds, {0, 1e6});
    if (given.toSpan)
        options.toSpan = at("--to-span", [&] { return Number(*given.toSpan); });
    if (given.toZoom)
        options.toZoom = at("--to-zoom", [&] { return Number(*given.toZoom); });
    return options;
}

Delivery deliveryFrom(const RecordOptions& given, const Path& output) {
    Delivery delivery{.path = output,
                      .sound = given.sound.value_or(""),
                      .subtitles = given.subtitles.value_or(""),
                      .resumes = given.resume};
    if (given.subtitles && !isSubtitleFile(delivery.subtitles))
        refuse("--subtitles: {} must end in .srt or .vtt", quote(*given.subtitles));
    delivery.exposures = numberFrom<int>("--blur", given.blur.value_or("1"), {1, 64});
    if (given.quality)
        delivery.quality = at("--quality", [&] {
            return Quality(
                decodeChoice(Value::ofText(*given.quality), {"low", "normal", "high", "lossless"}));
        });
    const std::string text = given.frames.value_or(":");
    const size_t colon = text.find(':');
    if (colon == std::string::npos)
        refuse("--frames: {} is not of the form A:B, which means frames A to B-1", quote(text));
    const auto frame = [](std::string_view part) { return numberFrom<int64_t>("--frames", part, {0, 1e15}); };
    if (colon > 0)
        delivery.first = frame(text.substr(0, colon));
    if (colon + 1 < text.size())
        delivery.end = frame(text.substr(colon + 1));
    if (delivery.end && *delivery.end <= delivery.first)
        refuse("--frames: {} holds no frames; B must be above A", quote(text));
    return delivery;
}

[[noreturn]] void failStopped(const Path& output) {
    fail("stopped; {}",
         numberedPath(output, 0) ? "the files that were finished are kept" : "nothing was written");
}

/// A deck or clips, which play the slides as they are.
void recordTalk(const SceneOptions& options, const RecordOptions& given, const Path& output) {
    const FilmOptions film = filmOptionsFrom(given, output);
    const Delivery delivery = deliveryFrom(given, output);
    if (film.seconds || film.toSpan || film.toZoom || film.isSeamless() || film.grow || given.frames ||
        given.resume || given.sound || given.subtitles || given.drawSubtitles || given.blur)
        refuse("a deck or a clip for each click takes its motion and its length from the slides, so only "
               "--fps and --quality apply");
    const Scene talk = options.scene();
    Headless headless;
    ProgressLine line("recording");
    if (!(extensionOf(output) == ".pptx" ? recordDeck : recordClips)(talk, film.fps, delivery,
                                                                     std::ref(headless), std::ref(line)))
        failStopped(output);
}

void print(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0)
        fail("cannot write to standard output");
}

} // namespace

void openWindow(const SceneOptions& options) {
    Catalogue catalogue = options.catalogue();
    Launch launch{.scene = options.scene(catalogue),
                  .source = options.source,
                  .isBare = !options.source && options.values.empty() && options.assignments.empty()};
    if (catalogue.size() > 1)
        launch.entries = std::move(catalogue);

    catchInterrupts();
    const std::unique_ptr<Window> window =
        makeWindow(options.values.contains("--size") ? std::optional(launch.scene.size) : std::nullopt);
    Application application(*window, launch);
    while (!wasInterrupted() && application.step()) {
    }
    application.close();
}

void render(SceneOptions options, const RenderOptions& given, const Path& output) {
    PictureOptions pictures{.withNotes = given.notes, .withSteps = given.steps};
    if (given.slide)
        pictures.slide = numberFrom<int>("--slide", *given.slide, {1, limits::keyframes});
    options.adapt = extensionOf(output) == ".stl" ? printable : nullptr;
    const Scene scene = options.scene();
    Headless headless;
    ProgressLine line("rendering");
    if (!writePictures(scene, output, pictures, std::ref(headless), std::ref(line)))
        failStopped(output);
}

void record(SceneOptions options, const RecordOptions& film, const Path& output) {
    const std::string ending = extensionOf(output);
    const bool isClips = isVideo(output) && numberedPath(output, 0);
    if (ending == ".pptx" || isClips)
        return recordTalk(options, film, output);
    const FilmOptions filmOptions = filmOptionsFrom(film, output);
    Delivery delivery = deliveryFrom(film, output);
    options.aimsEmptyViews = false;
    Scene scene = options.scene();
    Headless headless;
    if (isSubtitleFile(output))
        return recordSubtitles(scene, filmOptions, output, std::ref(headless));
    ProgressLine line("recording");
    delivery.onAbandoned = [](const Path& kept) {
        report({.kept = kept.string()});
        tell("the frames so far are in " + kept.string());
    };
    const Recorded recorded =
        recordFilm(std::move(scene), filmOptions, delivery, std::ref(headless), std::ref(line));
    if (!recorded.path)
        fail("stopped before the first frame; nothing was written");
    if (!recorded.complete) {
        report({.kept = recorded.path->string()});
        fail("stopped; the first {} frames are in {}", recorded.frames, recorded.path->string());
    }
}

void list(const std::optional<std::string>& file) {
    const Catalogue catalogue = file ? Catalogue::open(*file) : Catalogue::presets();
    std::string text;
    for (size_t i = 0; i < catalogue.size(); ++i)
        text += fmt::format("{:<17} {}\n", catalogue.name(i), replaced(catalogue.note(i), "\n", " "));
    print(text);
}

void show(const SceneOptions& options, const std::optional<std::string>& output, bool asLink) {
    if (output && asLink)
        refuse("--link prints the scene, and -o saves it; give one");
    const Scene scene = options.scene();
    if (asLink && !attachmentsOf(scene).empty())
        warn("a link cannot carry a picture or a voice, so this one has none; a .gasket file holds "
             "everything");
    if (output)
        warn(saveScene(scene, *output));
    else
        print(asLink ? linkOf(scene) + '\n' : tomlOf(scene));
}

} // namespace gasket
