#include "output/sound_codec.h"

#include "base/error.h"
#include "base/text.h"
#include "output/desktop/ffmpeg.h"
#include "output/sound.h"

#include <future>

namespace gasket {
namespace {

/// `parts` are by turns options, which are split at their spaces, and files.
std::vector<std::string> soundCommand(const std::string& job,
                                      std::initializer_list<std::pair<std::string, Path>> parts) {
    std::vector<std::string> command = commandOf(ffmpegFor(job), "-nostdin -loglevel error -xerror -y");
    for (const auto& [options, file] : parts) {
        addOptions(command, options);
        command.push_back("file:" + file.string());
    }
    return command;
}

class Decoding : public SoundJob {
public:
    Decoding(const Path& file, const std::string& name, int channels, const Path& samples)
        : name_(name), samples_(samples),
          ffmpeg_(soundCommand(
              "read " + name,
              // Only these formats, since a playlist could name any other file.
              {{"-protocol_whitelist file -format_whitelist "
                "wav,w64,mp3,ogg,flac,mov,matroska,aac,aiff,caf,asf -i",
                fullPath(file)},
               {fmt::format("-map 0:a:0 -ar {} -ac {} -f s16le", soundRate, channels), samples}})) {}

    bool isDone() override { return ffmpeg_.status().has_value(); }

    void finish() override {
        const bool hasFailed = ffmpeg_.wait() != 0;
        if (contains(ffmpeg_.errors(), "No space left"))
            fail("there is no room in {} to decode {}", samples_.parent_path().string(), quote(name_));
        if (hasFailed || std::filesystem::file_size(samples_) == 0)
            refuseAsNoSound(name_);
    }

private:
    std::string name_;
    Path samples_;
    Process ffmpeg_;
};

/// If Gasket crashes, ffmpeg finds its input ended, and finishes the file.
class OpusWriter : public VoiceWriter {
public:
    explicit OpusWriter(const Path& path)
        : path_(path),
          ffmpeg_(soundCommand(
              "record a voice",
              {{fmt::format(
                    "-probesize 32 -f s16le -ar {} -ac 1 -i pipe:0 -c:a libopus -b:a {} -vbr constrained "
                    "-page_duration 250000 -flush_packets 1 -f ogg",
                    soundRate, voiceBitsPerSecond),
                path}})) {}

    void add(std::span<const int16_t> samples) override {
        if (!ffmpeg_.send({reinterpret_cast<const char*>(samples.data()), samples.size_bytes()}))
            fail("cannot write the voice in {}: {}", path_.parent_path().string(), faultOf(ffmpeg_));
    }
    void close() override {
        closing_ = std::async(std::launch::async, [this] { awaitWriting(ffmpeg_, path_); });
    }
    bool isDone() override { return closing_.wait_for(std::chrono::seconds(0)) == std::future_status::ready; }
    void finish() override { closing_.get(); }

private:
    Path path_;
    Process ffmpeg_;
    std::future<void> closing_;
};

} // namespace

std::unique_ptr<SoundJob> startDecoding(const Path& file, const std::string& name, int channels,
                                        const Path& samples) {
    return std::make_unique<Decoding>(file, name, channels, samples);
}

std::unique_ptr<VoiceWriter> startVoiceFile(const Path& path) {
    return std::make_unique<OpusWriter>(path);
}

void writeM4a(const Path& samples, double start, double seconds, const Path& path) {
    Process ffmpeg(soundCommand(
        "give a deck its voice",
        {{fmt::format("-f s16le -ar {} -ac 1 -ss {:.6f} -t {:.6f} -i", soundRate, start, seconds), samples},
         {"-c:a aac -aac_coder fast -b:a 96k -f ipod", path}}));
    awaitWriting(ffmpeg, path);
}

void addSoundTo(const Path& film, const Path& sound) {
    PendingFile both(film);
    Process ffmpeg(soundCommand(
        "write " + film.string(),
        {{"-i", film},
         {"-i", sound},
         {"-c:v copy -c:a aac -aac_coder fast -b:a 96k -movflags +faststart -f mp4", both.temporary()}}));
    if (const std::string fault = faultOf(ffmpeg); !fault.empty())
        fail("{} has no sound, which is in {} instead: {}", film.string(), sound.string(), fault);
    both.commit();
}

} // namespace gasket
