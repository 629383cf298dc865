#pragma once
// A talk's voices, ready for a film: their lengths, which set its pace, and the tracks that go into it.

#include "film/utterances.h"
#include "output/encoder.h"
#include "output/sound.h"

namespace gasket {

/// The part of the voice's track that one click starts.
struct SpokenPart {
    Cue cue;
    double start = 0, seconds = 0;
};

class Narration {
public:
    /// Decodes the voices of these slides, and `bed` unless it is empty. Throws InputError, naming the slide.
    explicit Narration(std::span<const Keyframe> slides, const Path& bed = {});

    const SoundLengths& lengths() const { return lengths_; }
    std::optional<double> bedSeconds() const { return bedSeconds_; }
    /// For the whole film, and only once. They last as long as this does. `timeline` is null if the film
    /// plays no slides.
    Tracks tracksFor(const Timeline* timeline, double seconds);
    std::vector<SpokenPart> partsOf(const Timeline& timeline) const;

private:
    /// The first call for a sound starts to decode it.
    Sound& soundOf(const Timing& timing, size_t click);
    void measure(const Timing& timing, size_t click);
    void layVoices(const Timeline& timeline, const Path& track);

    TemporaryFolder folder_;
    std::map<uint64_t, Sound> voices_;
    SoundLengths lengths_;
    std::optional<double> bedSeconds_;
};

/// Frees the memory of the voices, once a narration has them on disk.
void dropVoiceBytes(Scene& talk);

} // namespace gasket
