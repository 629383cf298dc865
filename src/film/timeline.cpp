#include "film/timeline.h"

#include "base/error.h"
#include "scene/parameter.h"
#include "slide/steps.h"

namespace gasket {

Timeline::Timeline(std::vector<Keyframe> keyframes, Size size, RenderQueries queries,
                   const SoundLengths& lengths)
    : keyframes_(std::move(keyframes)), size_(size), queries_(std::move(queries)) {
    for (size_t slide = 0; slide < keyframes_.size(); ++slide)
        addBeatsOf(slide, lengths);
}

void Timeline::addBeatsOf(size_t slide, const SoundLengths& lengths) {
    Timing& timing = keyframes_[slide].timing;
    // What was said on a click that has since been removed is still heard.
    const size_t clicks = std::max(lastClickOf(keyframes_[slide].scene) + 1, timing.takes.size());
    const auto spokenFor = [&](size_t click) -> std::optional<double> {
        if (const Take* take = timing.takeOf(click))
            return take->seconds;
        const auto found = (timing.lastsAsVoice || !timing.takes.empty()) && click < timing.voice.size()
                               ? lengths.find(timing.voice[click].digest())
                               : lengths.end();
        return found == lengths.end() ? std::nullopt : std::optional(found->second);
    };
    const double start = beats_.empty() ? 0 : beats_.back().end;
    double travel = travelFor(slide);
    if (const Take* take = timing.takeOf(0)) {
        travel = std::min(travel, take->seconds);
    } else if (const std::optional<double> first = spokenFor(0)) {
        if (!timing.travel) // the move gives way to a few short words, and leaves time to see the slide
            travel = std::min(travel, *first / 2);
        if (timing.voice.size() == 1)
            timing.hold = std::max(0.0, *first - travel);
    }
    const bool hasVoicePerClick = timing.voice.size() > 1 || !timing.takes.empty();
    const double arrival = start + travel;
    for (size_t click = 0; click < clicks; ++click) {
        Beat beat{.cue = {slide, click}, .start = click == 0 ? start : beats_.back().end};
        beat.arrival = click == 0 ? arrival : beat.start;
        // A click brings the slide back, if the speaker had looked around.
        if (const Take* take = timing.takeOf(click); take != nullptr && click > 0)
            beat.arrival += std::min(take->travel, take->seconds);
        const std::optional<double> spoken = hasVoicePerClick ? spokenFor(click) : std::nullopt;
        beat.end = spoken ? std::max(beat.start + *spoken, beat.arrival)
                          : beat.arrival + timing.hold / static_cast<double>(clicks);
        beats_.push_back(beat);
    }
    if (hasVoicePerClick && timing.takes.empty()) // a recorded slide loops and turns as its speaker saw it
        timing.hold = beats_.back().end - arrival;
}

double Timeline::travelFor(size_t keyframe) const {
    if (keyframe == 0)
        return 0;
    const Keyframe &from = keyframes_[keyframe - 1], &to = keyframes_[keyframe];
    if (to.timing.takeOf(0) != nullptr && to.timing.easing == Easing::Hold)
        return 0; // its speaker saw a cut
    if (to.timing.travel)
        return *to.timing.travel;
    if (const Take* take = to.timing.takeOf(0); take != nullptr && take->travel > 0)
        return take->travel;
    const double dived = from.timing.motion == Motion::Dive ? usualDoublingsPerSecond * from.timing.hold : 0;
    const bool stays = from.scene.view == Framing() && to.scene.view == Framing();
    return usualTravel(dived +
                       (stays ? 0 : Transition(from.scene, to.scene, Easing::Linear, size_).doublings()));
}

size_t Timeline::indexOf(Cue cue) const {
    return std::ranges::find(beats_, cue, &Beat::cue) - beats_.begin();
}

const Beat& Timeline::beatAt(double seconds) const {
    const auto next = std::ranges::upper_bound(beats_, seconds, {}, &Beat::start);
    return next == beats_.begin() ? beats_.front() : *std::prev(next);
}

Showing& Timeline::showingOf(size_t keyframe) {
    std::erase_if(showings_, [&](const auto& entry) {
        return entry.first + 1 < keyframe || entry.first > keyframe + 1;
    });
    return gasket::at(fmt::format("keyframe {}", keyframe + 1), [&]() -> Showing& {
        return showings_.try_emplace(keyframe, keyframes_[keyframe], size_, queries_).first->second;
    });
}

Replay* Timeline::replayOf(const Beat& beat) {
    const Take* take = keyframes_[beat.cue.slide].timing.takeOf(beat.cue.click);
    if (take == nullptr || !take->gestures)
        return nullptr;
    const size_t index = indexOf(beat.cue);
    std::erase_if(replays_,
                  [&](const auto& entry) { return entry.first + 1 < index || entry.first > index + 1; });
    const auto taken = [&](double seconds) {
        const double shown = std::max(beat.start + seconds, beat.arrival) - arrivalAt(beat.cue.slide);
        return showingOf(beat.cue.slide).at(shown, beat.cue.click, endless).nearest();
    };
    return &replays_.try_emplace(index, take->gestures, size_, taken).first->second;
}

Shot Timeline::at(const Beat& beat, double seconds) {
    Replay* replay = replayOf(beat);
    const double since = seconds - beat.start;
    const Pointing pointing = replay == nullptr ? Pointing() : replay->pointingAt(since);
    std::optional<Shot> replayed = replay == nullptr ? std::nullopt : replay->shotAt(since);
    Shot shot = replayed ? std::move(*replayed) : plannedShot(beat, seconds);
    shot.slide = beat.cue.slide + 1;
    shot.pointing = pointing;
    return shot;
}

Shot Timeline::plannedShot(const Beat& beat, double seconds) {
    const auto [slide, click] = beat.cue;
    if (seconds >= beat.arrival) {
        // The marks are all there by the beat's end, however short it is.
        const double speed = std::max(1.0, Showing::fadeSeconds / std::max(1e-9, beat.end - beat.arrival));
        const bool hasArrived = seconds >= beat.end || beat.arrival > beat.start;
        return showingOf(slide).at(seconds - arrivalAt(slide), click,
                                   hasArrived ? endless : speed * (seconds - beat.arrival));
    }
    if (!transition_ || latest_ != beat.cue) {
        const Beat& before = beats_[indexOf(beat.cue) - 1];
        const Shot last = at(before, before.end);
        const Shot first = showingOf(slide).at(beat.arrival - arrivalAt(slide), click, endless);
        transition_.emplace(last.nearest(), first.nearest(), keyframes_[slide].timing.easing, size_);
        latest_ = beat.cue;
    }
    const double travel = beat.arrival - beat.start;
    return transition_->at((seconds - beat.start) / travel, travel);
}

} // namespace gasket
