#include "base/error.h"
#include "base/text.h"
#include "formats/yuv.h"
#include "os/process.h"
#include "os/system.h"
#include "output/encoder.h"
#include "scene/colour.h"

namespace gasket {
namespace {

/// The last is no H.264.
const std::initializer_list<const char*> mp4Encoders{"libx264", "libopenh264", "h264_videotoolbox", "h264_mf",
                                                     "mpeg4"};

/// The first of these that this ffmpeg was built with. Fedora's, for one, has no libx264.
std::string firstEncoderOf(const Path& ffmpeg, std::initializer_list<const char*> wanted) {
    static std::map<Path, std::string> lists; // a deck has dozens of clips
    if (!lists.contains(ffmpeg)) {
        Process query({ffmpeg.string(), "-hide_banner", "-encoders"});
        if (query.wait() != 0)
            return *wanted.begin(); // the real run will say what is wrong with it
        lists[ffmpeg] = query.output();
    }
    for (const char* name : wanted)
        if (lists[ffmpeg].find(fmt::format(" {} ", name)) != std::string::npos)
            return name;
    fail("{} has no encoder for this kind of film; it needs {}", ffmpeg.string(), *wanted.begin());
}

/// In bits a second. The usual ceiling is 15 million for 1080p at 30 frames, which a slide deck can carry.
int64_t mostBitsFor(const FilmFormat& format) {
    constexpr std::array bitsPerPixel{0.08, 0.24, 0.8, 4.0};
    constexpr double smallestArea = 640 * 360; // small pictures are all detail
    const double rate = std::max<double>(30, static_cast<double>(format.fps.numerator) /
                                                 static_cast<double>(format.fps.denominator));
    return std::llround(std::min(1e9, bitsPerPixel[static_cast<size_t>(format.quality)] *
                                          std::max<double>(format.size.area(), smallestArea) * rate));
}

std::string mp4Options(const Path& ffmpeg, const FilmFormat& format) {
    const std::string encoder = firstEncoderOf(ffmpeg, mp4Encoders);
    const bool isLossless = format.quality == Quality::Lossless;
    if (encoder != "libx264" && isLossless)
        fail("a lossless MP4 needs an ffmpeg with libx264; WebM and numbered PNGs can be lossless too");
    if (encoder == "mpeg4")
        tell("note: this ffmpeg has no H.264 encoder, so the film is MPEG-4 Part 2, which browsers do not "
             "play");
    if (encoder != "libx264")
        return fmt::format("-c:v {} -b:v {}", encoder, mostBitsFor(format));
    if (isLossless) {
        tell("note: a lossless MP4 is 4:4:4, which PowerPoint, QuickTime and browsers do not play; --quality "
             "high plays in all");
        return "-c:v libx264rgb -preset ultrafast -qp 0";
    }
    constexpr std::array rateFactors{26, 20, 15};
    // With no B-frames, this preset is within half a decibel of the next slower, in two thirds of its time.
    return fmt::format("-c:v libx264 -preset {0} -bf 0 -crf {1} -maxrate {2} -bufsize {3}",
                       format.live ? "ultrafast" : "superfast",
                       rateFactors[static_cast<size_t>(format.quality)], mostBitsFor(format),
                       mostBitsFor(format) / 4);
}

std::string webmOptions(const Path& ffmpeg, const FilmFormat& format) {
    constexpr std::array rateFactors{36, 26, 16};
    const std::string rate =
        format.quality == Quality::Lossless
            ? "-lossless 1"
            : fmt::format("-crf {} -b:v {}", rateFactors[static_cast<size_t>(format.quality)],
                          mostBitsFor(format));
    return fmt::format("-c:v {} {} -deadline realtime -cpu-used 6 -row-mt 1",
                       firstEncoderOf(ffmpeg, {"libvpx-vp9"}), rate);
}

/// Such frames are converted here, which takes a third as long as in ffmpeg, and leaves less to go down the
/// pipe.
bool isSentAsYuv(const FilmFormat& format) {
    return format.quality != Quality::Lossless && !format.transparent;
}

std::string filterOptions(const FilmFormat& format, bool isMp4) {
    if (format.quality == Quality::Lossless && !format.transparent)
        return isMp4 ? "-vf vflip,format=bgr0" : "-vf vflip,format=gbrp";
    const char* conversion =
        isSentAsYuv(format) ? "" : "vflip,scale=out_color_matrix=bt709:out_range=tv,format=yuva420p,";
    // Older ffmpegs take the colour tags from the options, and those from 7.1 on from the frames.
    return fmt::format("-vf {}setparams=range=tv:colorspace=bt709:color_primaries=bt709:color_trc=bt709 "
                       "-colorspace bt709 -color_primaries bt709 -color_trc bt709 -color_range tv",
                       conversion);
}

class Ffmpeg : public Encoder {
public:
    Ffmpeg(const Path& ffmpeg, const Path& path, const FilmFormat& format)
        : path_(path), film_(path), format_(format), process_(commandFor(ffmpeg, format)) {
        // It then has work in hand for the gaps between frames, in which a core would be idle.
        if (!format.live)
            process_.lowerPriority();
    }

    bool takesNv12() const override { return isSentAsYuv(format_); }

    void encode(FilmFrame& frame) override {
        if (format_.transparent)
            unpremultiply(frame.pixels);
        const bool isConverted = isSentAsYuv(format_) && !frame.isNv12;
        if (isConverted)
            toNv12(frame.pixels, format_.size, planes_);
        const std::vector<uint8_t>& bytes = isConverted ? planes_ : frame.pixels;
        for (long i = 0; i < frame.repeats; ++i)
            if (!process_.send({reinterpret_cast<const char*>(bytes.data()), bytes.size()})) {
                await();
                fail("cannot write {}: ffmpeg stopped reading frames", path_.string());
            }
    }

    Path finish(bool complete) override {
        await();
        return commitFilm(film_, path_, complete);
    }

private:
    std::vector<std::string> commandFor(const Path& ffmpeg, const FilmFormat& format) const {
        const bool isMp4 = extensionOf(path_) == ".mp4";
        const std::string options =
            fmt::format("-nostdin -loglevel error -xerror -y -f rawvideo -pix_fmt {} -s {}x{} -framerate "
                        "{}/{} -i pipe:0 {} {}",
                        isSentAsYuv(format)  ? "nv12"
                        : format.transparent ? "rgba"
                                             : "rgb0",
                        format.size.width, format.size.height, format.fps.numerator, format.fps.denominator,
                        filterOptions(format, isMp4),
                        isMp4 ? mp4Options(ffmpeg, format) + " -movflags +faststart -f mp4"
                              : webmOptions(ffmpeg, format) + " -f webm");
        std::vector<std::string> command{ffmpeg.string()};
        for (const std::string_view word : wordsOf(options))
            command.emplace_back(word);
        command.push_back("file:" + film_.temporary().string()); // so that the name means nothing more
        return command;
    }

    void await() {
        const int status = process_.wait();
        const std::string errors = process_.errors();
        if (status == 0)
            return;
        const std::string_view cause = linesOf(trimmed(errors)).front();
        fail("cannot write {}: ffmpeg {}{}{}", path_.string(),
             status > 128 ? fmt::format("was ended by signal {}", status - 128)
                          : fmt::format("failed with status {}", status),
             cause.empty() ? "" : ": ", cause);
    }

    Path path_;
    PendingFile film_;
    FilmFormat format_;
    std::vector<uint8_t> planes_;
    Process process_;
};

} // namespace

std::unique_ptr<Encoder> makeVideoEncoder(const Path& path, const FilmFormat& format) {
    const std::optional<Path> ffmpeg = findProgram("ffmpeg");
    if (!ffmpeg)
        fail("ffmpeg is needed to write {} but was not found. GIFs and numbered PNGs need none. To install "
             "it: {}",
             path.string(), ffmpegInstallLine());
    return std::make_unique<Ffmpeg>(*ffmpeg, path, format);
}

std::string whyNoH264() {
    const std::optional<Path> ffmpeg = findProgram("ffmpeg");
    if (!ffmpeg)
        return "ffmpeg was not found. To install it: " + ffmpegInstallLine();
    return firstEncoderOf(*ffmpeg, mp4Encoders) == "mpeg4" ? "this ffmpeg has no H.264 encoder" : "";
}

} // namespace gasket
