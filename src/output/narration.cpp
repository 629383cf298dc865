#include "output/narration.h"

#include "base/error.h"
#include "base/text.h"
#include "os/system.h"
#include "output/timed_text.h"
#include "slide/steps.h"

namespace gasket {
namespace {

using SoundBlock = std::vector<int16_t>;
constexpr size_t blockSamples = 1U << 16U;

void writeSamples(PendingFile& track, const SoundBlock& samples) {
    track.write({reinterpret_cast<const char*>(samples.data()), samples.size() * sizeof(int16_t)});
}

/// Writes just so many samples: the sound's own if there is one, and then silence.
void writeStretch(PendingFile& track, const DecodedSound* sound, size_t count) {
    const File source = sound == nullptr ? nullptr : openForReading(sound->samples);
    for (SoundBlock block; count > 0; count -= block.size()) {
        block.assign(std::min(count, blockSamples), 0);
        const size_t read =
            source ? std::fread(block.data(), sizeof(int16_t), block.size(), source.get()) : 0;
        for (size_t i = 0; i < read; ++i)
            block[i] = static_cast<int16_t>(std::clamp(block[i] * sound->gain, -32767.0, 32767.0));
        writeSamples(track, block);
    }
}

} // namespace

bool hasVoice(const Scene& talk) {
    return std::ranges::any_of(talk.keyframes,
                               [](const Keyframe& slide) { return !slide.timing.voice.empty(); });
}

Narration::Narration(std::span<const Keyframe> slides, const Path& bed) {
    for (size_t i = 0; i < slides.size(); ++i)
        at(fmt::format("slide {}: voice", i + 1), [&] {
            const std::vector<Attachment>& voice = slides[i].timing.voice;
            if (const size_t clicks = lastClickOf(slides[i].scene) + 1; voice.size() > clicks)
                refuse("there are {} sounds, and the slide has only {}, with the one that brings it",
                       voice.size(), counted(static_cast<long long>(clicks), "click"));
            for (const Attachment& sound : voice)
                if (sound && !voices_.contains(sound.digest())) {
                    writeQuickly(folder_ / "given", sound.bytes());
                    voices_[sound.digest()] = decodeSound(folder_ / "given", sound.name(), 1,
                                                          folder_ / std::to_string(voices_.size()));
                }
        });
    if (!bed.empty())
        at("--sound", [&] {
            openForReading(bed); // which names the cause, if it cannot be read
            bed_ = decodeSound(bed, bed.string(), 2, folder_ / "bed");
        });
}

SoundLengths Narration::lengths() const {
    SoundLengths all;
    for (const auto& [digest, sound] : voices_)
        all[digest] = sound.seconds;
    return all;
}

void Narration::layVoices(const Timeline& timeline, const Path& track) const {
    // Each start is rounded by itself, so no error builds up.
    const auto sampleAt = [](double seconds) {
        return static_cast<size_t>(std::llround(seconds * soundRate));
    };
    PendingFile file(track);
    file.waitsForDisk = false;
    const DecodedSound* speaking = nullptr;
    Beat since;
    const auto speakUntil = [&](double seconds) {
        constexpr double unheard = 0.05;
        if (speaking != nullptr && since.start + speaking->seconds > seconds + unheard)
            warn(fmt::format("slide {}: its voice is cut short by {:.1f} s; with no hold, a slide lasts as "
                             "long as its voice",
                             since.cue.slide + 1, since.start + speaking->seconds - seconds));
        writeStretch(file, speaking, sampleAt(seconds) - sampleAt(since.start));
    };
    for (const Beat& beat : timeline.beats()) {
        const std::vector<Attachment>& voice = timeline.keyframe(beat.cue.slide).timing.voice;
        if (beat.cue.click >= voice.size() || !voice[beat.cue.click])
            continue;
        speakUntil(beat.start);
        speaking = &voices_.at(voice[beat.cue.click].digest());
        since = beat;
    }
    speakUntil(timeline.seconds());
    file.commit();
}

Tracks Narration::tracksFor(const Timeline* timeline, double seconds) const {
    Tracks tracks{.bed = bed_ ? bed_->samples : Path(), .seconds = seconds};
    if (timeline == nullptr || voices_.empty())
        return tracks;
    tracks.voice = folder_ / "voice";
    layVoices(*timeline, tracks.voice);
    if (const std::vector<TimedText> subtitles = subtitlesOf(*timeline); !subtitles.empty()) {
        tracks.subtitles = folder_ / "subtitles";
        writeQuickly(tracks.subtitles, webVttOf(subtitles));
    }
    tracks.chapters = folder_ / "chapters";
    writeQuickly(tracks.chapters, chapterListOf(chaptersOf(*timeline)));
    return tracks;
}

} // namespace gasket
