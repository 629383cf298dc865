#pragma once
// A talk's voices, ready for a film: their lengths, which set its pace, and the tracks that go into it.

#include "film/timeline.h"
#include "output/encoder.h"
#include "output/sound.h"

namespace gasket {

bool hasVoice(const Scene& talk);

class Narration {
public:
    /// Decodes the voices of these slides, and `bed` unless it is empty. Throws InputError, naming the slide.
    Narration(std::span<const Keyframe> slides, const Path& bed);

    SoundLengths lengths() const;
    std::optional<double> bedSeconds() const { return bed_ ? std::optional(bed_->seconds) : std::nullopt; }
    /// For the whole film. They last as long as this does. `timeline` is null if the film plays no slides.
    Tracks tracksFor(const Timeline* timeline, double seconds) const;

private:
    void layVoices(const Timeline& timeline, const Path& track) const;

    TemporaryFolder folder_;
    std::map<uint64_t, DecodedSound> voices_;
    std::optional<DecodedSound> bed_;
};

} // namespace gasket
