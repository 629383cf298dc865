#include "film/clips.h"

#include "compose/attachments.h"
#include "scene/parameter.h"
#include "slide/steps.h"

namespace gasket {
namespace {

/// Cuts a timeline into clips.
class ClipMaker {
public:
    ClipMaker(const Scene& talk, Fraction fps, const RenderQueries& queries, const SoundLengths& voices = {})
        : timeline_(std::make_shared<Timeline>(slidesOf(talk), talk.size, queries, voices)),
          rate_(static_cast<double>(fps.numerator) / static_cast<double>(fps.denominator)) {}

    const Timeline& timeline() const { return *timeline_; }

    /// Adds a clip of this stretch of the timeline, with a frame at each end.
    Clip& addSpan(const Beat& beat, double start, double end) {
        return add(beat.cue, end - start, [timeline = timeline_, beat, start, end](double t) {
            return timeline->at(beat, t >= 1 ? end : glm::mix(start, end, t));
        });
    }

    /// The move to a slide, unless it is a cut.
    void addTravel(const Beat& beat) {
        const Timing& timing = timeline_->keyframe(beat.cue.slide).timing;
        if (beat.arrival > beat.start && timing.easing != Easing::Hold)
            addSpan(beat, beat.start, beat.arrival).comesToRest = timing.motion == Motion::None;
        else
            cut();
    }

    /// The picture changes with no clip, so the next one does not start where the last one ended.
    void cut() { lastShot_ = nullptr; }

    /// Adds a click on a slide that loops or turns. The click's marks fade in at the start of the cycle, and
    /// then a second clip repeats the cycle for ever.
    void addCycle(const Beat& beat) {
        const auto [slide, click] = beat.cue;
        const auto shotAt = [timeline = timeline_, cue = beat.cue](double seconds, double sinceClick) {
            Shot shot = timeline->showingOf(cue.slide).at(seconds, cue.click, sinceClick);
            shot.slide = cue.slide + 1;
            return shot;
        };
        if (click > 0)
            add(beat.cue, Showing::fadeSeconds,
                [=](double t) { return shotAt(0, t * Showing::fadeSeconds); });

        // The repeating clip stops a frame short, since its end is its start.
        const double period = std::max(timeline_->keyframe(slide).timing.hold, Showing::shortestPeriod);
        const long frames = framesIn(period);
        const Film film{.frames = frames, .shot = [=](long frame) {
                            return shotAt(period * static_cast<double>(frame) / static_cast<double>(frames),
                                          endless);
                        }};
        clips.push_back({.cue = beat.cue, .film = film, .followsOn = hasClipFor(beat.cue), .repeats = true});
        lastShot_ = [film] { return film.shot(film.frames - 1); };
    }

    std::vector<Clip> clips;

private:
    bool hasClipFor(Cue cue) const { return !clips.empty() && clips.back().cue == cue; }
    long framesIn(double seconds) const { return std::max(1L, std::lround(seconds * rate_)); }

    Clip& add(Cue cue, double seconds, const Animation& animation) {
        const long steps = framesIn(seconds);
        const auto shot = [=, first = lastShot_](long frame) {
            return frame == 0 && first ? first()
                                       : animation(static_cast<double>(frame) / static_cast<double>(steps));
        };
        lastShot_ = [animation] { return animation(1); };
        return clips.emplace_back(Clip{.cue = cue,
                                       .film = {.frames = steps + 1, .shot = shot, .timeline = timeline_},
                                       .followsOn = hasClipFor(cue)});
    }

    std::shared_ptr<Timeline> timeline_;
    double rate_;
    std::function<Shot()> lastShot_;
};

} // namespace

std::vector<Keyframe> slidesOf(const Scene& talk) {
    std::vector<Keyframe> slides =
        talk.keyframes.empty() ? std::vector{Keyframe{.scene = talk}} : talk.keyframes;
    for (Keyframe& slide : slides)
        slide.scene.size = talk.size;
    return slides;
}

size_t slideNumberIn(const Scene& talk, size_t index) {
    return talk.keyframes.empty() ? 0 : index + 1;
}

std::vector<Clip> clipsByClick(const Scene& talk, Fraction fps, const RenderQueries& queries,
                               const SoundLengths& voices) {
    ClipMaker maker(talk, fps, queries, voices);
    for (const Beat& beat : maker.timeline().beats())
        maker.addSpan(beat, beat.start, beat.end);
    return std::move(maker.clips);
}

std::vector<Clip> movingClips(const Scene& talk, Fraction fps, const RenderQueries& queries) {
    Scene silent =
        talk; // a deck waits for its own speaker, so the pace and the gestures of a take are not its own
    for (Keyframe& slide : silent.keyframes)
        slide.timing = withoutVoice(slide.timing);
    ClipMaker maker(silent, fps, queries);
    for (const Beat& beat : maker.timeline().beats()) {
        const Keyframe& slide = maker.timeline().keyframe(beat.cue.slide);
        const Motion motion = slide.timing.motion;
        if (beat.cue.click == 0)
            maker.addTravel(beat);
        if (motion == Motion::Loop || motion == Motion::Turntable) {
            maker.addCycle(beat);
        } else if (motion != Motion::None) {
            // Where video does not play, a clip shows its first frame. Only a dive with no clicks starts on
            // the whole slide, so the others end under a still.
            const size_t lastClick = lastClickOf(slide.scene);
            maker.addSpan(beat, beat.arrival, beat.end).comesToRest =
                beat.cue.click == lastClick && (lastClick > 0 || motion == Motion::Grow);
        } else if (beat.cue.click > 0) {
            maker.cut();
        }
    }
    return std::move(maker.clips);
}

} // namespace gasket
