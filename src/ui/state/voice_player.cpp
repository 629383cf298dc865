#include "ui/state/voice_player.h"

#include "base/error.h"
#include "ui/state/listener.h"

namespace gasket {

Sound& VoicePlayer::soundOf(const Attachment& file, std::optional<double> gain) {
    constexpr size_t mostKept = 3; // the one that plays, the next, and one to spare
    for (const auto& [digest, sound] : sounds_)
        if (digest == file.digest())
            return *sound;
    if (sounds_.size() == mostKept)
        sounds_.pop_front();
    const Path place = (folder_ ? *folder_ : folder_.emplace()) / std::to_string(file.digest());
    return *sounds_.emplace_back(file.digest(), std::make_unique<Sound>(file, gain, place)).second;
}

bool VoicePlayer::hasMeasured(std::span<const Document::Slide> slides) {
    for (size_t slide = 0; slide < slides.size(); ++slide) {
        const Timing& timing = slides[slide]->timing;
        for (size_t click = 0; click < timing.voice.size(); ++click) {
            const Attachment& file = timing.voice[click];
            if (!file || timing.takeOf(click) != nullptr || lengths_.contains(file.digest()))
                continue;
            Sound& sound = soundOf(file, std::nullopt);
            if (!sound.isReady())
                return false;
            lengths_[file.digest()] = at(fmt::format("slide {}", slide + 1), [&] { return sound.seconds(); });
        }
    }
    return true;
}

void VoicePlayer::openLoudspeaker() try { loudspeaker_.emplace(); } catch (const std::exception& error) {
    if (!std::exchange(hasToldOfSilence_, true))
        fail("{}; play again to watch the talk without sound", error.what());
}

bool VoicePlayer::feed(Loudspeaker& loudspeaker, std::span<const Utterance> utterances, int64_t end) {
    const int64_t first = fed_.value_or(0);
    const auto startOf = [](const Utterance& said) { return sampleAt(said.start); };
    const auto next = std::ranges::upper_bound(utterances, first, {}, startOf);
    Samples samples(std::min(end, next == utterances.end() ? end : startOf(*next)) - first);
    if (next != utterances.begin()) {
        const Utterance& said = *std::prev(next);
        Sound& sound = soundOf(said.sound, said.gain);
        if (!sound.isReady())
            return false;
        samples = at(fmt::format("slide {}", said.cue.slide + 1),
                     [&] { return sound.read(first - startOf(said), samples.size()); });
    }
    if (next != utterances.end())
        soundOf(next->sound, next->gain); // so that it is ready in time
    loudspeaker.add(samples);
    fed_ = first + std::ssize(samples);
    return true;
}

double VoicePlayer::advance(const Timeline& timeline, double time, double seconds, double end) {
    constexpr double lead = 3; // longer than any frame takes
    const std::vector<Utterance> utterances = utterancesOf(timeline);
    if (!fed_ && !utterances.empty()) {
        openLoudspeaker();
        fed_ = sampleAt(time);
    }
    if (!loudspeaker_)
        return time + seconds;
    // In whole seconds, since each piece costs a read of the file, and in a browser a node of its own.
    const int64_t wanted = sampleAt(std::min(end, std::floor(time) + lead));
    while (fed_ < wanted && feed(*loudspeaker_, utterances, wanted)) {
    }
    const int64_t played = fed_.value_or(0) - static_cast<int64_t>(loudspeaker_->waiting());
    return std::max(time, inStepWith(secondsOfSamples(played), time + seconds));
}

void VoicePlayer::stop() {
    loudspeaker_.reset();
    fed_.reset();
}

} // namespace gasket
