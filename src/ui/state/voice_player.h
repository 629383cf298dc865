#pragma once
// Plays a talk's voices in the window. The picture keeps time with them.

#include "film/utterances.h"
#include "output/sound.h"
#include "ui/state/document.h"

namespace gasket {

/// Any method may throw, for a damaged sound or a missing decoder.
class VoicePlayer {
public:
    const SoundLengths& lengths() const { return lengths_; }
    /// Finds the lengths that the slides need, a little in each call. True once it has them all.
    bool hasMeasured(std::span<const Document::Slide> slides);

    /// Plays on from `time`, and returns the time to show `seconds` later. Nothing is heard from `end` on.
    double advance(const Timeline& timeline, double time, double seconds, double end);
    void stop();

private:
    /// The sound, which may still be being decoded. Only the latest few are kept.
    Sound& soundOf(const Attachment& file, std::optional<double> gain);
    /// If there is none, it throws the first time, and from then on the talk plays in silence.
    void openLoudspeaker();
    /// Gives the loudspeaker some more, before the sample `end`. False if that is not decoded yet.
    bool feed(Loudspeaker& loudspeaker, std::span<const Utterance> utterances, int64_t end);

    SoundLengths lengths_;
    std::optional<TemporaryFolder> folder_;
    std::deque<std::pair<uint64_t, std::unique_ptr<Sound>>> sounds_;
    std::optional<Loudspeaker> loudspeaker_;
    std::optional<int64_t> fed_; ///< the sample of the talk that it gets next, while it plays
    bool hasToldOfSilence_ = false;
};

} // namespace gasket
