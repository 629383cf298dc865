#pragma once
// Decodes and encodes sound: with ffmpeg on a desktop, and with the browser and Mediabunny in the page.

#include "os/audio.h"
#include "os/files.h"

namespace gasket {

/// Work that goes on in the background.
class SoundJob {
public:
    virtual ~SoundJob() = default;
    virtual bool isDone() = 0;
    /// Throws if it went wrong. On a desktop it first waits; in the page it must be done already.
    virtual void finish() = 0;
};

/// Writes the bare samples to a file. The job throws InputError, naming `name`, for a damaged sound.
std::unique_ptr<SoundJob> startDecoding(const Path& file, const std::string& name, int channels,
                                        const Path& samples);

/// Writes Opus in Ogg, page by page, so that whatever has reached the file can be played.
class VoiceWriter : public SoundJob {
public:
    /// Throws if writing has failed.
    virtual void add(std::span<const int16_t> samples) = 0;
    /// The job is done some time after this.
    virtual void close() = 0;
};

/// Clear for a voice, and 29 MB an hour.
constexpr int voiceBitsPerSecond = 64'000;

/// Throws if there is no encoder.
std::unique_ptr<VoiceWriter> startVoiceFile(const Path& path);

// Only a desktop has these two.
/// Makes an M4A of a part of a file of bare samples.
void writeM4a(const Path& samples, double start, double seconds, const Path& path);
/// Gives an MP4 a sound, and leaves it as it was if that fails.
void addSoundTo(const Path& film, const Path& sound);

} // namespace gasket
