#pragma once
// A sound file, decoded onto the disk, so that an hour of it takes no more memory than a minute.

#include "base/attachment.h"
#include "output/sound_codec.h"

#include <cmath>

namespace gasket {

/// Each time is rounded by itself, so no error builds up.
inline int64_t sampleAt(double seconds) {
    return std::llround(seconds * soundRate);
}

inline double secondsOfSamples(int64_t count) {
    return static_cast<double>(count) / soundRate;
}

[[noreturn]] void refuseAsNoSound(const std::string& name);

/// One channel of a voice. Its methods wait until it is decoded, and throw InputError if it is damaged.
class Sound {
public:
    /// `place` is a free name for its samples. With no gain given, it gets the usual loudness.
    Sound(const Attachment& file, std::optional<double> gain, const Path& place);

    /// This one never waits.
    bool isReady() const { return !decoding_ || decoding_->isDone(); }
    double seconds();
    /// Past its end, there is silence.
    Samples read(int64_t first, size_t count);

private:
    void await();
    Samples readAsDecoded(int64_t first, size_t count) const;

    Path given_, samples_;
    ScopedRemoval givenRemoval_{given_}, samplesRemoval_{samples_};
    std::unique_ptr<SoundJob> decoding_;
    std::optional<double> gain_;
    int64_t count_ = 0;
};

} // namespace gasket
