// The parts of the benchmark that export a talk.

#include "base/random.h"
#include "bench/cost.h"
#include "film/timeline.h"
#include "formats/catalogue.h"
#include "formats/scene_folder.h"
#include "os/process.h"
#include "os/system.h"
#include "output/sound.h"

namespace gasket {
namespace {

void benchExports() {
    const auto lecture = [](const std::string& command, const char* output) {
        return gasketCost(command + " lecture --size 1920x1080", output);
    };
    const auto compare = [](const char* what, const Cost& cost, const char* peerName, const Cost& peer) {
        addRow(what, "{:.1f} MB in {:.1f} s, {:.2f} times that of {}", 1e-6 * static_cast<double>(cost.bytes),
               cost.seconds, cost.seconds / peer.seconds, peerName);
    };
    compare("the lecture as a PDF, at 1920x1080", lecture("render", "a.pdf"), "its stills",
            lecture("render", "%d.png"));
    if (!findProgram("ffmpeg"))
        return addRow("the deck", "skipped: ffmpeg is not installed");
    compare("the lecture as a deck", lecture("record", "a.pptx"), "its film", lecture("record", "a.mp4"));

    const TemporaryFolder folder;
    for (const int slides : {10, 100}) {
        std::string talk = "format = 1\nsize = [640, 360]\n";
        for (int slide = 0; slide < slides; ++slide)
            talk += fmt::format("[[keyframes]]\ncaption = 'Slide $n = {}$'\nview.zoom = {}\ntravel = 0.1\n",
                                slide, 1 + slide % 5);
        writeAtomically(folder / "talk.toml", talk);
        const auto peak = [&](const char* command, const char* output) {
            return gasketCost(command, output, folder / "talk.toml").mebibytes;
        };
        addRow(fmt::format("peak for {} slides at 640x360", slides), "PDF {:.0f} MiB; deck {:.0f} MiB",
               peak("render", "a.pdf"), peak("record", "a.pptx"));
    }
}

/// Noise that comes and goes as syllables do, which costs an encoder as much as speech. It is written as a
/// take is.
Attachment computedVoice(double seconds, uint64_t seed) {
    const TemporaryFolder folder;
    const std::unique_ptr<VoiceWriter> writer = startVoiceFile(folder / "voice.opus");
    Samples samples(sampleAt(seconds));
    for (size_t i = 0; i < samples.size(); ++i)
        samples[i] = static_cast<int16_t>(static_cast<int16_t>(splitMix(seed, i)) * 0.2 *
                                          std::sin(12.0 * static_cast<double>(i) / soundRate));
    writer->add(samples);
    writer->close();
    writer->finish();
    return attachmentFrom(folder / "voice.opus");
}

void benchVoice() {
    const TemporaryFolder folder;
    const auto filmOf = [&](const Scene& talk, const char* options) {
        saveScene(talk, folder / "talk.toml");
        return gasketCost(fmt::format("record {}", options), "a.mp4", folder / "talk.toml");
    };
    Scene lecture = Catalogue::open("lecture").scene(0);
    const Timeline timeline(lecture.keyframes, lecture.size);
    const Cost silent = filmOf(lecture, "--size 1920x1080");
    for (const Beat& beat : timeline.beats()) {
        Timing& timing = lecture.keyframes[beat.cue.slide].timing;
        timing.voice.push_back(computedVoice(beat.end - beat.start, sampleAt(beat.start)));
        timing.takes.push_back({.seconds = beat.end - beat.start, .travel = beat.arrival - beat.start});
    }
    const Cost spoken = filmOf(lecture, "--size 1920x1080");
    addRow("the lecture at 1920x1080, with a voice for each click", "{:.2f} times the silent film's {:.1f} s",
           spoken.seconds / silent.seconds, silent.seconds);

    // Another process writes each archive, so that ours stays smaller than those that it measures.
    std::string talk = "size = [1280, 720]\n";
    for (int minute = 1; minute <= 60; ++minute) {
        writeQuickly(folder / fmt::format("{}.opus", minute), computedVoice(60, minute).bytes());
        talk += fmt::format(
            "[[keyframes]]\ntravel = 0\ncaption = '{0}'\nnotes = 'Minute {0}'\nvoice = '{0}.opus'\n", minute);
        if (minute != 6 && minute != 60)
            continue;
        writeQuickly(folder / "long.toml", talk);
        costOf({std::filesystem::absolute(measuredProgram()).string(), "show", folder / "long.toml", "-o",
                folder / "long.gasket"});
        const auto peakOf = [&](const char* command) {
            return gasketCost(command, "a.mp4", folder / "long.gasket").mebibytes;
        };
        addRow(fmt::format("{} minutes of voice, filmed at 1280x720", minute),
               "{:.0f} MiB for two minutes of it, and {:.0f} for all; saved in {:.1f} MB",
               peakOf("record --fps 1/2 --frames 0:60"), peakOf("record --fps 1/2"),
               1e-6 * static_cast<double>(std::filesystem::file_size(folder / "long.gasket")));
    }
}

} // namespace

std::vector<Part> talkParts() {
    return {{"exports", Comparison::TimedHere, benchExports}, {"voice", Comparison::TimedHere, benchVoice}};
}

} // namespace gasket
