#include "support/sounds.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <thread>

namespace gasket {
namespace {

Path pipeDevice() {
    return Path(testedProgram()).parent_path() / "libpipe_device.so";
}

} // namespace

void makeTone(const std::string& file, double seconds, double volume) {
    ASSERT_TRUE(succeeded(
        run({"ffmpeg", "-v", "error", "-f", "lavfi", "-i",
             fmt::format("sine=440:r=44100:d={},volume={},apad=pad_dur=0.5", seconds - 0.5, volume), file})));
}

std::string streamOf(const std::string& film, Words options) {
    options.insert(options.begin(), {"ffmpeg", "-v", "error", "-i", film});
    options.emplace_back("-");
    return run(options).output;
}

std::vector<std::pair<double, int>> tonesIn(const std::string& film) {
    const std::string samples = streamOf(film, {"-ac", "1", "-ar", "4000", "-f", "s8"});
    std::vector<std::pair<double, int>> tones;
    size_t quiet = 4000;
    for (size_t i = 0; i < samples.size(); ++i) {
        const int level = std::abs(static_cast<int8_t>(samples[i]));
        if (level > 6 && quiet > 1000)
            tones.emplace_back(static_cast<double>(i) / 4000, 0);
        quiet = level > 6 ? 0 : quiet + 1;
        if (!tones.empty())
            tones.back().second = std::max(tones.back().second, level);
    }
    return tones;
}

void expectTonesWithTheirSlides(const std::string& film, size_t slides) {
    const std::string greys = streamOf(film, {"-vf", "scale=1:1", "-pix_fmt", "gray", "-f", "rawvideo"});
    const auto tones = tonesIn(film);
    ASSERT_EQ(tones.size(), slides);
    size_t slide = 0;
    for (size_t frame = 0; frame < greys.size() && slide < slides; ++frame)
        if ((static_cast<uint8_t>(greys[frame]) > 128) == (slide % 2 == 1)) {
            EXPECT_NEAR(tones[slide].first * 30000 / 1001, static_cast<double>(frame), 1.02) << slide;
            EXPECT_NEAR(tones[slide++].second, tones[0].second, 6);
        }
    EXPECT_EQ(slide, slides);
}

Samples toneOf(double seconds, double volume) {
    Samples samples(std::lround(100 * seconds) * soundRate / 100);
    for (size_t i = 0; i + soundRate / 2 < samples.size(); ++i)
        samples[i] = static_cast<int16_t>(4096 * volume *
                                          std::sin(2 * M_PI * 440 * static_cast<double>(i) / soundRate));
    return samples;
}

void useNoSoundDevices(const Path& settings) {
    writeQuickly(settings, "pcm.default.type none\n"); // PortAudio asserts that there is such a name
    setenv("ALSA_CONFIG_PATH", fullPath(settings).c_str(), 1);
}

bool VirtualSound::isPossible() {
    return std::filesystem::exists(pipeDevice());
}

VirtualSound::VirtualSound() {
    for (const char* name : {"default", "second", "loudspeaker"}) {
        mkfifo(name, S_IRUSR | S_IWUSR);
        pipes_[name].reset(fdopen(open(name, O_RDWR | O_NONBLOCK | O_CLOEXEC), "r+"));
    }
    writeAtomically(
        "alsa.conf",
        fmt::format("pcm_type.pipe.lib \"{0}\"\n"
                    "pcm.default {{ type pipe microphone \"{1}/default\" loudspeaker \"{1}/loudspeaker\" }}\n"
                    "pcm.second {{ type pipe microphone \"{1}/second\" }}\n",
                    pipeDevice().string(), fullPath(".").string()));
    setenv("ALSA_CONFIG_PATH", fullPath("alsa.conf").c_str(), 1);
}

void VirtualSound::speak(Sitting& sitting, const Samples& samples, const std::string& microphone) {
    constexpr size_t most = soundRate / 4; // a pipe holds more
    Studio& studio = sitting.session().studio;
    for (std::span rest = samples; !rest.empty() && studio.listener() != nullptr;) {
        const std::span part = rest.first(std::min(most, rest.size()));
        rest = rest.subspan(part.size());
        const int64_t wanted = studio.listener()->caught() + std::ssize(part);
        ASSERT_EQ(write(fileno(pipes_.at(microphone).get()), part.data(), part.size_bytes()),
                  part.size_bytes());
        constexpr int mostTries = 600'000; // for a hang, and not for speed
        for (int tries = 0; studio.listener() != nullptr && studio.listener()->caught() < wanted; ++tries) {
            ASSERT_LT(tries, mostTries);
            std::this_thread::sleep_for(std::chrono::microseconds(100));
            sitting.session().messages.attempt([&] { studio.listen(); });
        }
    }
    sitting.run(0.01);
}

Samples VirtualSound::played() {
    Samples samples(soundRate);
    const ssize_t bytes =
        read(fileno(pipes_.at("loudspeaker").get()), samples.data(), samples.size() * sizeof(int16_t));
    samples.resize(std::max<ssize_t>(bytes, 0) / sizeof(int16_t));
    return samples;
}

} // namespace gasket
