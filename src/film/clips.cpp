#include "film/clips.h"

#include "scene/parameter.h"

namespace gasket {
namespace {

/// Cuts a timeline into clips.
class Cutter {
public:
    Cutter(const Scene& talk, Fraction fps, const Eyes& eyes)
        : timeline_(std::make_shared<Timeline>(slidesOf(talk), talk.size, eyes)),
          rate_(static_cast<double>(fps.numerator) / static_cast<double>(fps.denominator)) {}

    const Timeline& timeline() const { return *timeline_; }

    /// With a frame at each end.
    Clip& addSpan(const Beat& beat, double end) {
        return add(beat.cue, end - beat.start, [timeline = timeline_, beat, end](double t) {
            return timeline->at(beat, t >= 1 ? end : glm::mix(beat.start, end, t));
        });
    }

    /// A click on a slide that goes round. Its marks appear where the round begins, and then it goes round
    /// for ever.
    void addRound(const Beat& beat) {
        const auto [slide, click] = beat.cue;
        const auto shotAt = [timeline = timeline_, cue = beat.cue](double seconds, double sinceClick) {
            return timeline->showingOf(cue.slide).at(seconds, cue.click, sinceClick);
        };
        if (click > 0)
            add(beat.cue, Showing::fadeSeconds,
                [=](double t) { return shotAt(0, t * Showing::fadeSeconds); });
        else if (slide > 0)
            addSpan(beat, beat.arrival);

        // It stops a frame short, since its end is its start.
        const double period = std::max(timeline_->keyframe(slide).timing.hold, Showing::shortestPeriod);
        const long frames = framesIn(period);
        const Film film{.frames = frames, .shot = [=](long frame) {
                            return shotAt(period * static_cast<double>(frame) / static_cast<double>(frames),
                                          endless);
                        }};
        clips.push_back({.cue = beat.cue,
                         .film = film,
                         .followsOn = !clips.empty() && clips.back().cue == beat.cue,
                         .repeats = true});
        lastShot_ = [film] { return film.shot(film.frames - 1); };
    }

    std::vector<Clip> clips;

private:
    long framesIn(double seconds) const { return std::max(1L, std::lround(seconds * rate_)); }

    Clip& add(Cue cue, double seconds, const Animation& animation) {
        const long steps = framesIn(seconds);
        const auto shot = [=, first = lastShot_](long frame) {
            return frame == 0 && first ? first()
                                       : animation(static_cast<double>(frame) / static_cast<double>(steps));
        };
        lastShot_ = [animation] { return animation(1); };
        return clips.emplace_back(Clip{.cue = cue, .film = {.frames = steps + 1, .shot = shot}});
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

std::vector<Clip> clipsByClick(const Scene& talk, Fraction fps, const Eyes& eyes) {
    Cutter cutter(talk, fps, eyes);
    for (const Beat& beat : cutter.timeline().beats())
        cutter.addSpan(beat, beat.end);
    return std::move(cutter.clips);
}

std::vector<Clip> movingClips(const Scene& talk, Fraction fps, const Eyes& eyes) {
    Cutter cutter(talk, fps, eyes);
    for (const Beat& beat : cutter.timeline().beats()) {
        const Motion motion = cutter.timeline().keyframe(beat.cue.slide).timing.motion;
        if (motion == Motion::Loop || motion == Motion::Turntable)
            cutter.addRound(beat);
        else if (motion != Motion::None)
            cutter.addSpan(beat, beat.end);
        else if (beat.cue != Cue())
            cutter
                .addSpan(beat,
                         std::min(beat.end, beat.arrival + (beat.cue.click > 0 ? Showing::fadeSeconds : 0)))
                .comesToRest = true;
    }
    return std::move(cutter.clips);
}

} // namespace gasket
