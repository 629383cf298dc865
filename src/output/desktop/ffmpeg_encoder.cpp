#include "base/error.h"
#include "base/text.h"
#include "os/audio.h"
#include "os/process.h"
#include "os/system.h"
#include "output/desktop/ffmpeg.h"
#include "output/encoder.h"
#include "output/numbered_files.h"
#include "scene/colour.h"

namespace gasket {
namespace {

/// ffmpeg's encoders for an MP4, the best first. The last is not H.264.
const std::vector<std::string> mp4Encoders{"libx264", "libopenh264", "h264_videotoolbox", "h264_mf", "mpeg4"};

/// What goes wrong when the encoder is given one frame. That ffmpeg lists it proves nothing: Fedora's lists
/// libopenh264, and has only a stub in its place until Cisco's library is installed.
const std::string& faultOfEncoder(const Path& ffmpeg, const std::string& encoder) {
    static std::map<std::pair<Path, std::string>, std::string> faults; // a deck has dozens of clips
    const std::pair key(ffmpeg, encoder);
    if (!faults.contains(key)) {
        constexpr Size size{320, 240}; // hardware encoders refuse pictures much smaller
        Process trial(
            commandOf(ffmpeg, fmt::format("-nostdin -loglevel error -xerror -f rawvideo -pix_fmt nv12 "
                                          "-s {}x{} -i pipe:0 -c:v {} -f null -",
                                          size.width, size.height, encoder)));
        trial.send(std::string(size.area() * 3 / 2, '\x80'));
        faults[key] = faultOf(trial);
    }
    return faults.at(key);
}

/// Empty if none of them works.
std::string firstWorkingOf(const Path& ffmpeg, const std::vector<std::string>& encoders) {
    for (const std::string& encoder : encoders)
        if (faultOfEncoder(ffmpeg, encoder).empty())
            return encoder;
    return "";
}

std::string neededEncoderOf(const Path& ffmpeg, const std::vector<std::string>& encoders) {
    std::string encoder = firstWorkingOf(ffmpeg, encoders);
    if (encoder.empty())
        fail("{} has no working encoder for this kind of film; with {}, {}", ffmpeg.string(),
             encoders.front(), faultOfEncoder(ffmpeg, encoders.front()));
    return encoder;
}

std::string mp4Options(const Path& ffmpeg, const FilmFormat& format) {
    const std::string encoder = neededEncoderOf(ffmpeg, mp4Encoders);
    const bool isLossless = format.quality == Quality::Lossless;
    if (encoder != "libx264" && isLossless)
        fail("a lossless MP4 needs an ffmpeg with libx264; WebM and numbered PNGs can be lossless too");
    if (encoder == "mpeg4")
        tell("note: this ffmpeg has no H.264 encoder that works, so the film is MPEG-4 Part 2, which "
             "browsers do not play");
    if (encoder != "libx264")
        return fmt::format("-c:v {} -b:v {}", encoder, format.mostBits());
    if (isLossless) {
        tell("note: a lossless MP4 is 4:4:4, which PowerPoint, QuickTime and browsers do not play; --quality "
             "high plays in all");
        return "-c:v libx264rgb -preset ultrafast -qp 0";
    }
    constexpr std::array rateFactors{26, 20, 15};
    // With no B-frames, this preset is within half a decibel of the next slower, in two thirds of its time.
    return fmt::format("-c:v libx264 -preset {0} -bf 0 -crf {1} -maxrate {2} -bufsize {3}",
                       format.live ? "ultrafast" : "superfast",
                       rateFactors[static_cast<size_t>(format.quality)], format.mostBits(),
                       format.mostBits() / 4);
}

std::string webmOptions(const Path& ffmpeg, const FilmFormat& format) {
    constexpr std::array rateFactors{36, 26, 16};
    const std::string rate =
        format.quality == Quality::Lossless
            ? "-lossless 1"
            : fmt::format("-crf {} -b:v {}", rateFactors[static_cast<size_t>(format.quality)],
                          format.mostBits());
    return fmt::format("-c:v {} {} -deadline realtime -cpu-used 6 -row-mt 1",
                       neededEncoderOf(ffmpeg, {"libvpx-vp9"}), rate);
}

/// Each frame is the mean of its exposures.
std::string blurFilters(const FilmFormat& format) {
    return format.exposures == 1
               ? ""
               : fmt::format("tmix=frames={0},trim=start_frame={1},setpts=PTS-STARTPTS,framestep={0},",
                             format.exposures, format.exposures - 1);
}

std::string filterOptions(const FilmFormat& format, const std::string& ending) {
    // The pixels are sRGB's. That has the primaries of BT.709 but not its curve, under which Apple's players
    // would show them too bright. Older ffmpegs take the tags from the options, and those from 7.1 on from
    // the frames.
    constexpr const char* srgb =
        "color_primaries=bt709:color_trc=iec61966-2-1 -color_primaries bt709 -color_trc iec61966-2-1";
    if (format.quality == Quality::Lossless && !format.transparent && !format.isProRes)
        return fmt::format("-vf {}vflip,format={},setparams={}", blurFilters(format),
                           ending == ".webm" ? "gbrp" : "bgr0", srgb);
    const char* samples = !format.isProRes ? "yuva420p" : format.transparent ? "yuva444p10le" : "yuv444p10le";
    const std::string conversion =
        format.isYuv() ? ""
                       : fmt::format("vflip,scale=out_color_matrix=bt709:out_range=tv,format={},", samples);
    return fmt::format("-vf {}{}setparams=range=tv:colorspace=bt709:{} -colorspace bt709 -color_range tv",
                       blurFilters(format), conversion, srgb);
}

/// Adds the inputs of the tracks to a command, and returns the options that put them in the film.
std::string addTracks(std::vector<std::string>& command, const Tracks& tracks, const std::string& ending) {
    int inputs = 0;
    const auto add = [&](const Path& file, const std::string& options) {
        std::ranges::copy(mapped(wordsOf(options), [](std::string_view word) { return std::string(word); }),
                          std::back_inserter(command));
        command.insert(command.end(), {"-i", "file:" + file.string()});
        return ++inputs;
    };
    for (const auto& [file, channels] : {std::pair(tracks.voice, 1), {tracks.bed, 2}})
        if (!file.empty())
            add(file, fmt::format("-f s16le -ar {} -ac {} -ss {:.6f}", soundRate, channels, tracks.start));
    const bool isWebm = ending == ".webm";
    std::string options = "-map 0:v";
    if (inputs > 0) {
        // Under a voice, the other sound is 14 dB down.
        const char* mix = inputs == 2 ? "volume=0.2[bed];[1:a][bed]amix=normalize=0," : "";
        const char* codec = isWebm ? "libopus" : ending == ".mov" ? "pcm_s16le" : "aac -aac_coder fast";
        options += fmt::format(" -filter_complex [{0}:a]{1}apad=whole_dur={2:.6f},atrim=end={2:.6f}[sound] "
                               "-map [sound] -c:a {3} -b:a {4}k",
                               inputs, mix, tracks.seconds, codec, tracks.bed.empty() ? 96 : 192);
    }
    if (!tracks.subtitles.empty())
        options += fmt::format(" -map {}:s -c:s {}", add(tracks.subtitles, "-f webvtt"),
                               isWebm ? "copy" : "mov_text");
    if (!tracks.chapters.empty())
        options += fmt::format(" -map_chapters {}", add(tracks.chapters, "-f ffmetadata"));
    return options;
}

class Ffmpeg : public Encoder {
public:
    /// With no file given, it makes one, which takes the name at the end.
    Ffmpeg(const Path& ffmpeg, const Path& path, const FilmFormat& format, PendingFile* given)
        : path_(path), film_(given != nullptr ? *given : ownFile_.emplace(path)), format_(format),
          process_(commandFor(ffmpeg, format)) {
        // ffmpeg then has work in hand for the gaps between frames, in which a core would be idle.
        if (!format.live)
            process_.lowerPriority();
    }

    bool takesNv12() const override { return format_.isYuv(); }

    void encode(FilmFrame& frame) override {
        if (format_.transparent)
            unpremultiply(frame.pixels);
        for (long i = 0; i < frame.repeats; ++i)
            if (!process_.send({reinterpret_cast<const char*>(frame.pixels.data()), frame.pixels.size()})) {
                awaitWriting(process_, path_);
                fail("cannot write {}: ffmpeg stopped reading frames", path_.string());
            }
    }

    Path finish(bool complete) override {
        awaitWriting(process_, path_);
        return ownFile_ ? commitFilm(film_, path_, complete) : film_.temporary();
    }

private:
    std::vector<std::string> commandFor(const Path& ffmpeg, const FilmFormat& format) const {
        const std::string ending = extensionOf(path_);
        const char* pixels = format.isYuv() ? "nv12" : format.transparent ? "rgba" : "rgb0";
        std::vector<std::string> command =
            commandOf(ffmpeg, fmt::format("-nostdin -loglevel error -xerror -y -f rawvideo -pix_fmt {} -s "
                                          "{}x{} -framerate {}/{} -i pipe:0",
                                          pixels, format.size.width, format.size.height,
                                          format.fps.numerator * format.exposures, format.fps.denominator));
        const std::string tracks = addTracks(command, format.tracks, ending);
        const std::string codec = format.isProRes ? fmt::format("-c:v {} -profile:v 4444 -vendor apl0 -f mov",
                                                                neededEncoderOf(ffmpeg, {"prores_ks"}))
                                  : ending == ".webm"
                                      ? webmOptions(ffmpeg, format) + " -f webm"
                                      : mp4Options(ffmpeg, format) + " -movflags +faststart -f mp4";
        addOptions(command, fmt::format("{} {} {}", tracks, filterOptions(format, ending), codec));
        if (format.serial > 0)
            command.insert(command.end(), {"-metadata", "comment=" + serialTag(format.serial)});
        command.push_back("file:" + film_.temporary().string()); // so that the name means nothing more
        return command;
    }

    Path path_;
    std::optional<PendingFile> ownFile_;
    PendingFile& film_;
    FilmFormat format_;
    Process process_;
};

} // namespace

std::unique_ptr<Encoder> makeVideoEncoder(const Path& path, const FilmFormat& format) {
    return std::make_unique<Ffmpeg>(ffmpegFor("write " + path.string(), "GIFs and numbered PNGs need none. "),
                                    path, format, nullptr);
}

std::unique_ptr<Encoder> makeClipEncoder(PendingFile& file, const Path& destination,
                                         const FilmFormat& format) {
    return std::make_unique<Ffmpeg>(ffmpegFor("write " + destination.string()), destination, format, &file);
}

std::string whyNoH264() {
    const std::optional<Path> ffmpeg = findProgram("ffmpeg");
    if (!ffmpeg)
        return "ffmpeg was not found. To install it: " + ffmpegInstallLine();
    const std::string encoder = firstWorkingOf(*ffmpeg, mp4Encoders);
    return encoder.empty() || encoder == "mpeg4" ? "this ffmpeg has no H.264 encoder that works" : "";
}

} // namespace gasket
