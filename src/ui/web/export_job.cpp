#include "base/error.h"
#include "formats/scene_file.h"
#include "formats/zip.h"
#include "os/system.h"
#include "os/web/page.h"
#include "output/deck_export.h"
#include "output/frame_source.h"
#include "output/headless.h"
#include "output/narration.h"
#include "output/pictures.h"
#include "output/recording.h"
#include "output/still.h"
#include "scene/colour.h"

#include <emscripten/bind.h>

namespace gasket {
namespace {

using emscripten::val;

/// Smaller than a desktop's, for a phone's memory.
constexpr int largestTile = 2048;

bool reportProgress(double share) {
    page().call<void>("progress", share);
    return true;
}

Scene sceneOf(const val& request) {
    const auto fileOf = [](const val& pair) {
        return Attachment(pair[0].as<std::string>(), pair[1].as<std::string>());
    };
    return sceneFromToml(request["scene"].as<std::string>(), "the scene",
                         fetchingAmong(mapped(emscripten::vecFromJSArray<val>(request["files"]), fileOf)));
}

FilmOptions filmOptionsOf(const val& request) {
    FilmOptions options{.loop = request["loop"].as<bool>(),
                        .grow = request["grow"].as<bool>(),
                        .turntable = request["turntable"].as<bool>(),
                        .drawsSubtitles = request["drawsSubtitles"].as<bool>()};
    if (const double seconds = request["seconds"].as<double>(); seconds > 0)
        options.seconds = seconds;
    if (const std::string span = request["toSpan"].as<std::string>(); !span.empty())
        options.toSpan = Number(span);
    return options;
}

/// Films whose frames the worker's script asks for one at a time, so that it can wait for the encoder
/// between. There is one, unless they are a talk's clips.
class FilmJob {
public:
    explicit FilmJob(const val& request)
        : scene_(sceneOf(request)), path_(request["name"].as<std::string>()) {
        const bool isDeck = extensionOf(path_) == ".pptx";
        const Path each = isDeck ? "clip.mp4" : path_;
        format_ = formatFor(scene_, nearestFraction(request["fps"].as<double>(), 1000), {each});
        checkFilmName(each, format_);
        if (framePath(path_, 0))
            refuse("a browser cannot write numbered frames; choose MP4, WebM or GIF");
        const RenderQueries queries = queriesOf(std::ref(renderer_));
        FilmOptions options = filmOptionsOf(request);
        Narration& narration =
            narration_.emplace(options.playsSlides() ? scene_.keyframes : std::vector<Keyframe>());
        options.fps = format_.fps;
        options.voices = narration.lengths();
        if (isDeck)
            clips_ = movingClips(scene_, format_.fps, queries);
        else if (numberedPath(path_, 0))
            clips_ = clipsByClick(scene_, format_.fps, queries, options.voices);
        else
            clips_ = {{.film = planFilm(scene_, options, queries.alike, queries.survey)}};
        if (!options.voices.empty())
            laySound(narration, isDeck);
        if (extensionOf(path_) == ".gif")
            gif_ = makeGifEncoder(path_, format_);
        frames_.emplace(format_, !gif_ && format_.isYuv(), renderer_(), [this](FilmFrame frame) {
            if (gif_)
                gif_->encode(frame);
            return std::exchange(pixels_, std::move(frame.pixels));
        });
    }

    val facts() const {
        std::vector<long> frames;
        std::vector<std::string> names;
        for (const Clip& clip : clips_) {
            names.push_back(clipPath(frames.size()).string());
            frames.push_back(clip.film.frames);
        }
        val facts = val::object();
        facts.set("frames", val::array(frames));
        facts.set("names", val::array(names));
        facts.set("width", format_.size.width);
        facts.set("height", format_.size.height);
        facts.set("transparent", format_.transparent);
        facts.set("bitrate", static_cast<double>(format_.mostBits()));
        facts.set("voice", format_.tracks.voice.string());
        facts.set("subtitles", format_.tracks.subtitles.string());
        facts.set("soundStarts", val::array(soundStarts_));
        facts.set("deckParts", val::array(mapped(deckParts_, [](const SpokenPart& part) {
                      return val::array(std::vector{part.start, part.seconds});
                  })));
        facts.set("isGif", gif_ != nullptr);
        return facts;
    }

    /// NV12, or RGBA from the top row down if it is transparent. It is valid until the next call. A GIF's
    /// frame goes into the GIF instead.
    val frame(size_t clip, int number) {
        frames_->add(shotFor(clips_.at(clip).film, number, format_), {.number = number}, false,
                     [](double) { return true; });
        frames_->flush();
        if (format_.transparent && !gif_)
            straighten();
        return val(emscripten::typed_memory_view(pixels_.size(), pixels_.data()));
    }

    void finishGif(bool complete) { gif_->finish(complete); }

    /// With clips, each is in the file that `facts` named. `voiceFiles` has a file for each of its deck's
    /// parts.
    void finishDeck(bool hasClips, const val& voiceFiles) {
        std::vector<DeckVoice> voices;
        for (const std::string& file : emscripten::vecFromJSArray<std::string>(voiceFiles))
            voices.push_back({deckParts_.at(voices.size()).cue, file});
        const auto madeAlready = [&](size_t index, const Progress& /*progress*/) {
            return std::optional(clipPath(index));
        };
        writeDeck(
            scene_, path_,
            {hasClips ? std::span(clips_) : std::span<Clip>(), madeAlready, format_.framesPerSecond(),
             voices},
            std::ref(renderer_), [&](double share) { return hasClips || reportProgress(share); },
            largestTile);
    }

private:
    /// A deck's voices are files of their own, and its clips are silent.
    void laySound(Narration& narration, bool isDeck) {
        const std::shared_ptr<Timeline> timeline =
            isDeck ? std::make_shared<Timeline>(slidesOf(scene_), scene_.size, RenderQueries(),
                                                narration.lengths())
                   : clips_[0].film.timeline;
        format_.tracks = narration.tracksFor(timeline.get(), 0);
        if (isDeck)
            deckParts_ = narration.partsOf(*timeline);
        else
            soundStarts_ = mapped(timeline->beats(), &Beat::start);
        if (isDeck || numberedPath(path_, 0))
            format_.tracks.subtitles.clear(); // their times are those of the whole film
    }

    Path clipPath(size_t index) const {
        return numberedPath(extensionOf(path_) == ".pptx" ? "clip%d.mp4" : path_, index + 1).value_or(path_);
    }

    void straighten() {
        const ptrdiff_t stride = ptrdiff_t{4} * format_.size.width;
        for (auto top = pixels_.begin(), bottom = pixels_.end() - stride; top < bottom;
             top += stride, bottom -= stride)
            std::swap_ranges(top, top + stride, bottom);
        unpremultiply(pixels_);
    }

    Headless renderer_;
    Scene scene_;
    Path path_;
    FilmFormat format_;
    std::optional<Narration> narration_;
    std::vector<double> soundStarts_; ///< of each clip, in the voice's track
    std::vector<SpokenPart> deckParts_;
    std::vector<Clip> clips_;
    std::unique_ptr<Encoder> gif_;
    std::optional<FrameSource> frames_;
    std::vector<uint8_t> pixels_;
};

void writePicture(const val& request) {
    Headless renderer;
    writePictures(sceneOf(request), request["name"].as<std::string>(),
                  {.withNotes = request["withNotes"].as<bool>(), .largestTile = largestTile},
                  std::ref(renderer), reportProgress);
}

void writeSubtitleFile(const val& request) {
    Headless renderer;
    recordSubtitles(sceneOf(request), filmOptionsOf(request), request["name"].as<std::string>(),
                    std::ref(renderer));
}

/// Numbered files are downloaded as one.
void zipNumberedFiles(const std::string& name, const val& files) {
    ZipFile archive(name);
    for (const std::string& file : emscripten::vecFromJSArray<std::string>(files))
        archive.addFile(file, file);
    archive.finish();
}

} // namespace

EMSCRIPTEN_BINDINGS(exports) {
    emscripten::class_<FilmJob>("FilmJob")
        .constructor<val>()
        .function("facts", &FilmJob::facts)
        .function("frame", &FilmJob::frame)
        .function("finishGif", &FilmJob::finishGif)
        .function("finishDeck", &FilmJob::finishDeck);
    emscripten::function("zipNumberedFiles", zipNumberedFiles);
    emscripten::function("writeSubtitles", writeSubtitleFile);
    emscripten::function("writePicture", writePicture);
}

} // namespace gasket
