#include "output/recording.h"

#include "base/error.h"
#include "compose/attachments.h"
#include "formats/png.h"
#include "formats/scene_file.h"
#include "os/system.h"
#include "output/film_writer.h"
#include "output/frame_source.h"
#include "output/narration.h"
#include "output/timed_text.h"

#include <algorithm>
#include <future>

namespace gasket {

FilmFormat formatFor(const Scene& scene, Fraction fps, const Delivery& delivery) {
    if (std::max(scene.size.width, scene.size.height) > limits::filmSide)
        refuse("a film's size is limited to {} pixels a side", limits::filmSide);
    const std::string extension = extensionOf(delivery.path);
    FilmFormat format{scene.size, fps, scene.look.transparent, delivery.quality};
    format.isProRes = extension == ".mov";
    format.exposures = delivery.exposures;
    if (!isVideo(delivery.path) && (delivery.exposures > 1 || !delivery.sound.empty()))
        refuse("--sound and --blur are for MP4, WebM and MOV");
    // Players take a delay of under two hundredths of a second to mean ten.
    constexpr int64_t fastestGif = 50;
    if (extension == ".gif" && fps.numerator > fastestGif * fps.denominator) {
        warn("a GIF plays at most 50 frames a second, so this one has 50");
        format.fps = {fastestGif, 1};
    }
    if (extension == ".mp4" && format.transparent) {
        format.transparent = false;
        warn("look.transparent has no effect: an MP4 cannot hold it, though WebM, MOV, GIF and PNG can");
    }
    if (delivery.quality != Quality::Normal && extension != ".mp4" && extension != ".webm")
        warn("--quality has no effect: it is for MP4 and WebM");
    if (delivery.resumes && !framePath(delivery.path, 0))
        refuse("--resume is for numbered frames, such as frames/%05d.png");
    return format;
}

Shot shotFor(const Film& film, long number, const FilmFormat& format, int exposure) {
    constexpr double shutter = 0.5; // of a frame's time, as a film camera's is open
    Shot shot = exposure == 0
                    ? film.shot(number)
                    : film.moment(static_cast<double>(number) + shutter * exposure / format.exposures);
    for (Scene* layer : {&shot.scene, shot.next ? &*shot.next : &shot.scene}) {
        layer->size = format.size;
        layer->look.transparent = format.transparent;
    }
    return shot;
}

Likeness likenessBy(const RendererSource& renderer) {
    return [renderer](const Scene& first, const Scene& second) {
        constexpr int block = 8;
        const Size size{block * std::clamp(static_cast<int>(std::ceil(24 * first.size.aspect())), 4, 200),
                        block * 24};
        const auto blocksOf = [&](const Scene& scene) {
            renderer().render({.scene = scene, .moving = 1}, {.size = size, .samples = filmSamples});
            const std::vector<uint8_t> pixels = readPixels(size);
            std::vector<int> sums(pixels.size() / block / block);
            for (size_t i = 0; i < pixels.size(); ++i)
                sums[4 * (i / 4 / size.width / block * (size.width / block) + i / 4 % size.width / block) +
                     i % 4] += pixels[i];
            return sums;
        };
        const std::vector<int> a = blocksOf(first), b = blocksOf(second);
        constexpr int tolerance = 8 * block * block; // eight levels in the mean of any block
        const bool isBlank = std::equal(a.begin() + 4, a.end(), a.begin());
        return !isBlank &&
               std::ranges::equal(a, b, [](int p, int q) { return std::abs(p - q) <= tolerance; });
    };
}

RenderQueries queriesOf(const RendererSource& renderer) {
    return {likenessBy(renderer), surveyBy(renderer)};
}

namespace {

/// A frame does not carry the scene's files, so their digests tell whether they have changed.
std::string frameTextOf(const Scene& scene) {
    std::string text = tomlOf(scene);
    for (const Attachment& file : attachmentsOf(scene))
        text += fmt::format("# A file's digest: {:016x}\n", file.digest());
    return text;
}

FrameSource framesFor(FilmWriter& writer, const FilmFormat& format, Renderer& renderer) {
    return {format, writer.takesNv12(), renderer,
            [&](FilmFrame frame) { return writer.add(std::move(frame)); }};
}

/// The encoder and the renderer each take a tenth of a second of one core to start, so they start together.
std::unique_ptr<Encoder> startEncoderAndRenderer(const Path& path, const FilmFormat& format,
                                                 const RendererSource& renderer) {
    std::future<std::unique_ptr<Encoder>> encoder = std::async(std::launch::async, encoderFor, path, format);
    try {
        renderer();
    } catch (const std::exception&) {
        // It will fail again when it is needed. Until then, any fault of the user's own is the one to name.
    }
    return encoder.get();
}

/// Times are stretched as the film is.
void writeSubtitles(const Path& path, const Film& film, const FilmOptions& options) {
    std::vector<TimedText> subtitles = film.timeline ? subtitlesOf(*film.timeline) : std::vector<TimedText>();
    if (subtitles.empty())
        refuse("subtitles come from the notes of a talk's slides, and this film has none");
    const double stretch = options.seconds ? *options.seconds / film.timeline->seconds() : 1;
    for (TimedText& subtitle : subtitles)
        subtitle = {stretch * subtitle.start, stretch * subtitle.end, subtitle.text};
    writeAtomically(path, extensionOf(path) == ".srt" ? subRipOf(subtitles) : webVttOf(subtitles));
}

/// Lets the sound set the film's length.
void pace(FilmOptions& options, const Narration& narration) {
    options.voices = narration.lengths();
    if (!options.voices.empty() && options.seconds)
        refuse("--seconds would part the slides from their voices, which set this film's length");
    if (options.voices.empty() && !options.seconds)
        options.seconds = narration.bedSeconds();
}

} // namespace

bool recordWhole(const Film& film, const FilmFormat& format, std::unique_ptr<Encoder> encoder,
                 Renderer& renderer, const Progress& progress) {
    FilmWriter writer(std::move(encoder));
    FrameSource frames = framesFor(writer, format, renderer);
    for (long number = 0; number < film.frames; ++number)
        if (!frames.add(shotFor(film, number, format), {.number = number}, false,
                        partOf(progress, static_cast<double>(number), 1, static_cast<double>(film.frames))))
            return false;
    frames.flush();
    writer.finish(true);
    return true;
}

void recordSubtitles(const Scene& scene, FilmOptions options, const Path& path,
                     const RendererSource& renderer) {
    pace(options, Narration(scene.keyframes));
    writeSubtitles(path, planFilm(scene, options, likenessBy(renderer), surveyBy(renderer)), options);
}

Recorded recordFilm(Scene scene, FilmOptions options, const Delivery& delivery,
                    const RendererSource& renderer, const Progress& progress) {
    FilmFormat format = formatFor(scene, options.fps, delivery);
    options.fps = format.fps;
    const bool speaks = hasVoice(scene) && options.playsSlides();
    // With sound, the encoder has to wait for the plan, which says when each voice starts.
    std::optional<Narration> narration;
    std::unique_ptr<Encoder> encoder;
    checkFilmName(delivery.path, format);
    if (speaks || !delivery.sound.empty())
        pace(options, narration.emplace(speaks ? std::span<const Keyframe>(scene.keyframes)
                                               : std::span<const Keyframe>(),
                                        delivery.sound));
    else
        encoder = startEncoderAndRenderer(delivery.path, format, renderer);
    dropVoiceBytes(scene);
    const Film film = planFilm(scene, options, likenessBy(renderer), surveyBy(renderer));
    const auto end = static_cast<long>(std::min<int64_t>(film.frames, delivery.end.value_or(film.frames)));
    if (delivery.first >= end)
        refuse("--frames starts at {}, but the film's frames are numbered 0 to {}", delivery.first,
               film.frames - 1);
    if (!film.note.empty())
        tell("note: " + film.note);
    if (!delivery.subtitles.empty())
        writeSubtitles(delivery.subtitles, film, options);
    if (narration) {
        format.tracks = narration->tracksFor(film.timeline.get(), static_cast<double>(end - delivery.first) /
                                                                      format.framesPerSecond());
        format.tracks.start = static_cast<double>(delivery.first) / format.framesPerSecond();
        if (end - delivery.first < film.frames) // their times are those of the whole film
            format.tracks.subtitles = format.tracks.chapters = "";
        encoder = encoderFor(delivery.path, format);
    }
    FilmWriter writer(std::move(encoder));

    FrameSource frames = framesFor(writer, format, renderer());
    std::optional<LastResort> keeping;
    if (delivery.onAbandoned)
        keeping.emplace([&] {
            if (frames.delivered > 0)
                delivery.onAbandoned(writer.finish(false));
        });
    long kept = 0;
    for (auto number = static_cast<long>(delivery.first); number < end; ++number) {
        const Shot shot = shotFor(film, number, format);
        const std::optional<Path> own = framePath(delivery.path, number);
        std::string sceneText = own ? frameTextOf(shot.nearest()) : "";
        // A frame's scene is inside it, so one left by another film is told from one of this film.
        if (own && delivery.resumes && isIntactPng(*own, sceneText)) {
            frames.flush();
            ++kept;
            continue;
        }
        const bool isStill = !options.isSeamless() && (number == 0 || number == film.frames - 1);
        const Progress share =
            partOf(progress, double(number - delivery.first), 1, double(end - delivery.first));
        bool goesOn = frames.add(shot, {.number = number, .sceneText = std::move(sceneText)}, isStill, share);
        for (int exposure = 1; goesOn && exposure < format.exposures; ++exposure)
            goesOn = frames.add(shotFor(film, number, format, exposure), {.number = number}, false, share);
        if (!goesOn)
            break;
    }
    frames.flush();
    keeping.reset();
    Recorded recorded{.frames = kept + frames.delivered / format.exposures};
    recorded.complete = recorded.frames == end - delivery.first;
    if (recorded.frames > 0)
        recorded.path = writer.finish(recorded.complete);
    return recorded;
}

} // namespace gasket
