#include "film/utterances.h"

#include <algorithm>

namespace gasket {

std::vector<Utterance> utterancesOf(const Timeline& timeline) {
    std::vector<Utterance> all;
    for (const Beat& beat : timeline.beats()) {
        const Timing& timing = timeline.keyframe(beat.cue.slide).timing;
        if (beat.cue.click >= timing.voice.size() || !timing.voice[beat.cue.click])
            continue;
        if (!all.empty())
            all.back().end = beat.start;
        all.push_back({.cue = beat.cue,
                       .sound = timing.voice[beat.cue.click],
                       .gain = timing.gainOf(beat.cue.click),
                       .start = beat.start,
                       .end = timeline.seconds()});
    }
    return all;
}

bool hasVoice(const Scene& talk) {
    return std::ranges::any_of(talk.keyframes,
                               [](const Keyframe& slide) { return !slide.timing.voice.empty(); });
}

} // namespace gasket
