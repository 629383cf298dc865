#include "output/deck_export.h"

#include "base/error.h"
#include "base/mapped.h"
#include "figures/picture/inks.h"
#include "formats/deck/deck_file.h"
#include "formats/scene_file.h"
#include "os/system.h"
#include "output/cutout.h"
#include "output/narration.h"
#include "output/numbered_files.h"
#include "slide/description.h"
#include "slide/steps.h"

namespace gasket {
namespace {

/// A still takes about as long as so many of a film's frames.
constexpr double framesPerStill = 8;

double framesIn(std::span<const Clip> clips) {
    return totalOf(clips, [](const Clip& clip) { return static_cast<double>(clip.film.frames); });
}

double stillsIn(std::span<const Keyframe> slides, std::span<const Clip> clips) {
    size_t stills = 0;
    for (const Keyframe& slide : slides)
        stills += lastClickOf(slide.scene) + 1;
    // The first poster of a click takes the place of its still.
    for (const Clip& clip : clips)
        stills += (clip.followsOn ? 1 : 0) + (clip.comesToRest ? 1 : 0);
    return static_cast<double>(stills);
}

class DeckWriter {
public:
    struct Sources : DeckMedia {
        const RendererSource& renderer;
        int largestTile;
    };

    DeckWriter(const Path& path, Size size, const Sources& sources, const Progress& progress, double stills)
        : path_(path), file_(path, size), sources_(sources), progress_(progress),
          total_(framesIn(sources.clips) + framesPerStill * stills) {}

    void addSlide(const Scene& scene, size_t index, size_t number) {
        DeckSlide slide{.title = titleOf(scene),
                        .description = descriptionOf(scene),
                        .notes = scene.notes,
                        .background = backgroundOf(scene.look)};
        notes_ = Notes(number);
        const size_t lastClick = lastClickOf(scene);
        const Cutouts cutouts(scene, sources_.renderer);
        for (size_t click = 0; click <= lastClick && !wasStopped; ++click) {
            const auto entry = click == 0 ? DeckLayer::Entry::FromTheStart : DeckLayer::Entry::OnClick;
            const size_t firstLayer = slide.layers.size();
            if (!hasClipFor({index, click})) {
                const std::optional<Cutout> cutout = cutouts.at(click);
                slide.layers.push_back(
                    {.entry = entry,
                     .picture = cutout ? addCutout(*cutout) : addStill(atClick(scene, click)),
                     .seconds = Showing::fadeSeconds});
            }
            while (hasClipFor({index, click}))
                addNextClip(entry, slide);
            if (const auto voice = std::ranges::find(sources_.voices, Cue{index, click}, &DeckVoice::cue);
                voice != sources_.voices.end())
                slide.layers[firstLayer].voice = file_.addMedia(voice->file, extensionOf(voice->file));
        }
        file_.addSlide(slide);
    }

    void finish(const std::string& title) { file_.finish(title); }

    bool wasStopped = false;

private:
    bool hasClipFor(Cue cue) const {
        return nextClip_ < sources_.clips.size() && sources_.clips[nextClip_].cue == cue;
    }

    Progress nextPart(double size) {
        done_ += size;
        return partOf(progress_, done_ - size, size, std::max(total_, done_));
    }

    void addNextClip(DeckLayer::Entry entry, DeckSlide& slide) {
        const Clip& clip = sources_.clips[nextClip_];
        // PowerPoint shows a clip's poster until it plays, so any but its first frame would flash.
        slide.layers.push_back({.entry = clip.followsOn ? DeckLayer::Entry::AfterTheLast : entry,
                                .picture = addStill(clip.film.shot(0).nearest()),
                                .clip = addClip(),
                                .seconds = static_cast<double>(clip.film.frames) / sources_.fps,
                                .repeats = clip.repeats});
        // The room then looks at a still, which is sharper than any film's frame.
        if (clip.comesToRest)
            slide.layers.push_back({.entry = DeckLayer::Entry::AfterTheLast,
                                    .picture = addStill(clip.film.shot(clip.film.frames - 1).nearest())});
    }

    /// A move starts on the picture before it, which is then stored only once.
    std::string addStill(Scene scene) {
        scene.look.transparent = false;
        const Progress progress = nextPart(framesPerStill);
        if (wasStopped || (!lastPicture_.empty() && scene == lastDrawn_))
            return lastPicture_;
        PendingFile png(path_);
        wasStopped =
            !writePng(scene, tomlOf(scene), png, sources_.renderer(), progress, sources_.largestTile, notes_);
        lastPicture_ = wasStopped ? "" : file_.addMedia(png.temporary(), ".png");
        lastDrawn_ = std::move(scene);
        return lastPicture_;
    }

    std::string addCutout(const Cutout& cutout) {
        PendingFile png(path_);
        wasStopped = !writeCutout(cutout, png, sources_.renderer(), nextPart(framesPerStill),
                                  sources_.largestTile, notes_);
        return wasStopped ? "" : file_.addMedia(png.temporary(), ".png");
    }

    std::string addClip() {
        const size_t index = nextClip_++;
        const std::optional<Path> clip =
            wasStopped
                ? std::nullopt
                : sources_.makeClip(index, nextPart(static_cast<double>(sources_.clips[index].film.frames)));
        wasStopped = !clip;
        return clip ? file_.addMedia(*clip, ".mp4") : "";
    }

    Path path_;
    DeckFile file_;
    Sources sources_;
    const Progress& progress_;
    double total_, done_ = 0;
    size_t nextClip_ = 0;
    Notes notes_;
    Scene lastDrawn_;
    std::string lastPicture_;
};

std::vector<DeckVoice> deckVoicesOf(const Scene& talk, const TemporaryFolder& folder) {
    Narration narration(talk.keyframes);
    const Timeline timeline(slidesOf(talk), talk.size, {}, narration.lengths());
    const Path track = narration.tracksFor(&timeline, 0).voice;
    return mapped(narration.partsOf(timeline), [&](const SpokenPart& part) {
        const Path file = folder / fmt::format("{}-{}.m4a", part.cue.slide, part.cue.click);
        writeM4a(track, part.start, part.seconds, file);
        return DeckVoice{part.cue, file};
    });
}

} // namespace

bool writeDeck(const Scene& talk, const Path& path, const DeckMedia& media, const RendererSource& renderer,
               const Progress& progress, int largestTile) {
    const std::vector<Keyframe> slides = slidesOf(talk);
    DeckWriter writer(path, talk.size, {media, renderer, largestTile}, progress,
                      stillsIn(slides, media.clips));
    for (size_t i = 0; i < slides.size() && !writer.wasStopped; ++i)
        writer.addSlide(slides[i].scene, i, slideNumberIn(talk, i));
    if (!writer.wasStopped)
        writer.finish(talk.title);
    return !writer.wasStopped;
}

bool recordDeck(const Scene& talk, Fraction fps, const Delivery& delivery, const RendererSource& renderer,
                const Progress& progress) {
    if (delivery.quality == Quality::Lossless)
        refuse("PowerPoint does not play a lossless clip; --quality high is the nearest that it does");
    std::optional<TemporaryFolder> sounds;
    const auto voices = hasVoice(talk) ? deckVoicesOf(talk, sounds.emplace()) : std::vector<DeckVoice>();
    const Delivery each{.path = "clip.mp4", .quality = delivery.quality};
    const FilmFormat format = formatFor(talk, fps, each);
    std::vector<Clip> clips;
    if (const std::string why = whyNoH264(); why.empty()) {
        checkFilmName(each.path, format);
        clips = movingClips(talk, fps, queriesOf(renderer));
    } else {
        warn("the deck is made of stills, with no moves, since " + why);
    }
    // Each clip waits in a file that never gets a name, so an export that is killed leaves nothing.
    std::optional<PendingFile> clip;
    const auto makeClip = [&](size_t index, const Progress& share) {
        PendingFile& file = clip.emplace(delivery.path);
        const bool isWhole = recordWhole(clips[index].film, format,
                                         makeClipEncoder(file, delivery.path, format), renderer(), share);
        return isWhole ? std::optional(file.temporary()) : std::nullopt;
    };
    return writeDeck(talk, delivery.path, {clips, makeClip, format.framesPerSecond(), voices}, renderer,
                     progress);
}

bool recordClips(const Scene& talk, Fraction fps, const Delivery& delivery, const RendererSource& renderer,
                 const Progress& progress) {
    FilmFormat format = formatFor(talk, fps, delivery);
    checkFilmName(delivery.path, format);
    makeFolderFor(delivery.path);
    Narration narration(talk.keyframes);
    const std::vector<Clip> clips = clipsByClick(talk, format.fps, queriesOf(renderer), narration.lengths());
    const Timeline& timeline = *clips[0].film.timeline;
    format.tracks.voice = narration.tracksFor(&timeline, 0).voice;
    for (size_t i = 0; i < clips.size(); ++i) {
        const Progress share = partOf(progress, framesIn(std::span(clips).first(i)),
                                      static_cast<double>(clips[i].film.frames), framesIn(clips));
        format.serial = i + 1;
        format.tracks.start = timeline.beats()[i].start;
        format.tracks.seconds = static_cast<double>(clips[i].film.frames) / format.framesPerSecond();
        const Path path = numberedPath(delivery.path, format.serial).value_or(delivery.path);
        if (!recordWhole(clips[i].film, format, encoderFor(path, format), renderer(), share))
            return false;
    }
    setLeftoversAside(delivery.path, clips.size());
    return true;
}

} // namespace gasket
