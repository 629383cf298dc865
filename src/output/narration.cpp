#include "output/narration.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "os/system.h"
#include "output/timed_text.h"
#include "slide/steps.h"

namespace gasket {
namespace {

/// Writes just so many samples: the sound's own if there is one, and then silence.
void writeStretch(PendingFile& track, Sound* sound, int64_t count) {
    for (int64_t first = 0; first < count; first += soundRate) {
        const auto size = static_cast<size_t>(std::min<int64_t>(soundRate, count - first));
        const Samples block = sound == nullptr ? Samples(size) : sound->read(first, size);
        track.write({reinterpret_cast<const char*>(block.data()), size * sizeof(int16_t)});
    }
}

std::string voicePlace(size_t slide) {
    return fmt::format("slide {}: voice", slide + 1);
}

void checkVoicesOf(const Keyframe& slide) {
    const std::vector<Attachment>& voice = slide.timing.voice;
    if (const size_t clicks = lastClickOf(slide.scene) + 1;
        voice.size() > std::max(clicks, slide.timing.takes.size()))
        refuse("there are {} sounds, and the slide has only {}, with the one that brings it", voice.size(),
               counted(static_cast<long long>(clicks), "click"));
    for (const Take& take : slide.timing.takes)
        if (take.gestures)
            gesturesIn(take.gestures); // a fault is better found now than an hour into the film
}

} // namespace

Narration::Narration(std::span<const Keyframe> slides, const Path& bed) {
    std::vector<Cue> spoken;
    for (size_t i = 0; i < slides.size(); ++i) {
        at(voicePlace(i), [&] { checkVoicesOf(slides[i]); });
        for (size_t click = 0; click < slides[i].timing.voice.size(); ++click)
            if (slides[i].timing.voice[click])
                spoken.push_back({i, click});
    }
    // A decoder takes longer to start than to read a click's voice, so one runs on each core.
    for (size_t i = 0, started = 0; i < spoken.size(); ++i) {
        for (; started < std::min(spoken.size(), i + coreCount() + 1); ++started) {
            const Cue cue = spoken[started];
            at(voicePlace(cue.slide), [&] { soundOf(slides[cue.slide].timing, cue.click); });
        }
        at(voicePlace(spoken[i].slide), [&] { measure(slides[spoken[i].slide].timing, spoken[i].click); });
    }
    if (bed.empty())
        return;
    at("--sound", [&] {
        openForReading(bed); // which names the cause, if it cannot be read
        startDecoding(bed, bed.string(), 2, folder_ / "bed")->finish();
    });
    bedSeconds_ = secondsOfSamples(
        static_cast<int64_t>(std::filesystem::file_size(folder_ / "bed") / (2 * sizeof(int16_t))));
}

Sound& Narration::soundOf(const Timing& timing, size_t click) {
    const Attachment& file = timing.voice[click];
    return voices_
        .try_emplace(file.digest(), file, timing.gainOf(click), folder_ / std::to_string(file.digest()))
        .first->second;
}

void Narration::measure(const Timing& timing, size_t click) {
    constexpr double lastPage = 0.5; // seconds, which a crash may have kept from the file
    const double seconds = soundOf(timing, click).seconds();
    lengths_[timing.voice[click].digest()] = seconds;
    if (const Take* take = timing.takeOf(click); take != nullptr && seconds < take->seconds - lastPage)
        warn(fmt::format("{} is cut off: it has {:.1f} s of the {:.1f} s that were recorded",
                         quote(timing.voice[click].name()), seconds, take->seconds));
}

std::vector<SpokenPart> Narration::partsOf(const Timeline& timeline) const {
    return mapped(utterancesOf(timeline), [&](const Utterance& said) {
        return SpokenPart{said.cue, said.start,
                          std::min(said.end - said.start, lengths_.at(said.sound.digest()))};
    });
}

void Narration::layVoices(const Timeline& timeline, const Path& track) {
    const std::vector<Utterance> utterances = utterancesOf(timeline);
    PendingFile file(track);
    file.waitsForDisk = false;
    writeStretch(file, nullptr, sampleAt(utterances.at(0).start));
    for (const Utterance& said : utterances) {
        Sound& sound = voices_.at(said.sound.digest());
        constexpr double unheard = 0.05;
        // A take that outlived a crash has a little more sound than it had been timed at.
        if (const double cut = said.start + sound.seconds() - said.end; cut > unheard && !said.gain)
            warn(fmt::format("slide {}: its voice is cut short by {:.1f} s; with no hold, a slide lasts as "
                             "long as its voice",
                             said.cue.slide + 1, cut));
        writeStretch(file, &sound, sampleAt(said.end) - sampleAt(said.start));
    }
    file.commit();
}

Tracks Narration::tracksFor(const Timeline* timeline, double seconds) {
    Tracks tracks{.bed = bedSeconds_ ? folder_ / "bed" : "", .seconds = seconds};
    if (timeline == nullptr || voices_.empty())
        return tracks;
    tracks.voice = folder_ / "voice";
    layVoices(*timeline, tracks.voice);
    voices_.clear();
    if (const std::vector<TimedText> subtitles = subtitlesOf(*timeline); !subtitles.empty()) {
        tracks.subtitles = folder_ / "subtitles";
        writeQuickly(tracks.subtitles, webVttOf(subtitles));
    }
    tracks.chapters = folder_ / "chapters";
    writeQuickly(tracks.chapters, chapterListOf(chaptersOf(*timeline)));
    return tracks;
}

void dropVoiceBytes(Scene& talk) {
    for (Keyframe& slide : talk.keyframes)
        for (Attachment& sound : slide.timing.voice)
            if (sound)
                sound = {sound.name(), "", sound.digest()};
}

} // namespace gasket
