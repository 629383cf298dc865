#include "output/deck_export.h"

#include "base/error.h"
#include "figures/picture/inks.h"
#include "formats/deck/deck_file.h"
#include "os/system.h"
#include "slide/description.h"
#include "slide/steps.h"

namespace gasket {
namespace {

/// A still takes about as long as so many of a film's frames.
constexpr double framesPerStill = 8;

double framesIn(std::span<const Clip> clips) {
    double frames = 0;
    for (const Clip& clip : clips)
        frames += static_cast<double>(clip.film.frames);
    return frames;
}

class DeckWriter {
public:
    struct Sources {
        std::span<const Clip> clips;
        const ClipMaker& makeClip;
        double fps;
        const RendererSource& renderer;
        int largestTile;
    };

    DeckWriter(const Path& path, Size size, Sources sources, const Progress& progress, double stills)
        : path_(path), file_(path, size), sources_(sources), progress_(progress),
          total_(framesIn(sources.clips) + framesPerStill * stills) {}

    void addSlide(const Scene& scene, size_t index) {
        DeckSlide slide{.title = titleOf(scene),
                        .description = descriptionOf(scene),
                        .notes = scene.notes,
                        .background = backgroundOf(scene.look)};
        const std::string still = addStill(scene);
        const size_t lastClick = lastClickOf(scene);
        bool comesToRest = false;
        for (size_t click = 0; click <= lastClick; ++click) {
            const auto entry = click == 0 ? DeckLayer::Entry::FromTheStart : DeckLayer::Entry::OnClick;
            if (!hasClipFor({index, click}))
                slide.layers.push_back(
                    {.entry = entry,
                     .picture = click == lastClick ? still : addStill(atClick(scene, click))});
            while (hasClipFor({index, click})) {
                const Clip& clip = sources_.clips[nextClip_];
                slide.layers.push_back({.entry = clip.followsOn ? DeckLayer::Entry::AfterTheLast : entry,
                                        .picture = still,
                                        .clip = addClip(),
                                        .seconds = static_cast<double>(clip.film.frames) / sources_.fps,
                                        .repeats = clip.repeats});
                comesToRest = clip.comesToRest;
            }
        }
        // The room then looks at the still, which is sharper than any film's frame.
        if (comesToRest)
            slide.layers.push_back({.entry = DeckLayer::Entry::AfterTheLast, .picture = still});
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

    std::string addStill(Scene scene) {
        scene.look.transparent = false;
        PendingFile png(path_);
        wasStopped = wasStopped || !writePng(scene, png, sources_.renderer(), nextPart(framesPerStill),
                                             sources_.largestTile);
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
};

} // namespace

bool writeDeck(const Scene& talk, const Path& path, std::span<const Clip> clips, const ClipMaker& makeClip,
               double fps, const RendererSource& renderer, const Progress& progress, int largestTile) {
    const std::vector<Keyframe> slides = slidesOf(talk);
    double stills = 0;
    for (const Keyframe& slide : slides)
        stills += clips.empty() ? static_cast<double>(lastClickOf(slide.scene) + 1) : 1;
    DeckWriter writer(path, talk.size, {clips, makeClip, fps, renderer, largestTile}, progress, stills);
    for (size_t i = 0; i < slides.size() && !writer.wasStopped; ++i)
        writer.addSlide(slides[i].scene, i);
    if (!writer.wasStopped)
        writer.finish(talk.title);
    return !writer.wasStopped;
}

bool recordDeck(const Scene& talk, Fraction fps, const Delivery& delivery, const RendererSource& renderer,
                const Progress& progress) {
    if (delivery.quality == Quality::Lossless)
        refuse("PowerPoint does not play a lossless clip; --quality high is the nearest that it does");
    const TemporaryFolder folder;
    const Delivery each{.path = folder / "clip.mp4", .quality = delivery.quality};
    const FilmFormat format = formatFor(talk, fps, each);
    std::vector<Clip> clips;
    if (const std::string why = whyNoH264(); why.empty()) {
        checkFilmName(each.path, format);
        clips = movingClips(talk, fps, eyesOf(renderer));
    } else {
        warn("the deck is made of stills, with no moves, since " + why);
    }
    const auto makeClip = [&](size_t index, const Progress& share) {
        return recordWhole(clips[index].film, format, each.path, renderer(), share) ? std::optional(each.path)
                                                                                    : std::nullopt;
    };
    return writeDeck(talk, delivery.path, clips, makeClip,
                     static_cast<double>(fps.numerator) / static_cast<double>(fps.denominator), renderer,
                     progress);
}

bool recordClips(const Scene& talk, Fraction fps, const Delivery& delivery, const RendererSource& renderer,
                 const Progress& progress) {
    const FilmFormat format = formatFor(talk, fps, delivery);
    checkFilmName(delivery.path, format);
    makeFolderFor(delivery.path);
    const std::vector<Clip> clips = clipsByClick(talk, format.fps, eyesOf(renderer));
    for (size_t i = 0; i < clips.size(); ++i) {
        const Progress share = partOf(progress, framesIn(std::span(clips).first(i)),
                                      static_cast<double>(clips[i].film.frames), framesIn(clips));
        if (!recordWhole(clips[i].film, format, numberedPath(delivery.path, i).value_or(delivery.path),
                         renderer(), share))
            return false;
    }
    return true;
}

} // namespace gasket
