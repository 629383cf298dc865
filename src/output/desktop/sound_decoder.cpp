#include "base/error.h"
#include "base/text.h"
#include "output/desktop/ffmpeg.h"
#include "output/sound.h"

#include <cmath>

namespace gasket {
namespace {

/// The number after the last such label in ebur128's summary.
double levelIn(const std::string& report, std::string_view label) {
    const size_t place = report.rfind(label);
    return place == std::string::npos ? 0 : std::strtod(report.c_str() + place + label.size(), nullptr);
}

double gainFor(const std::string& report) {
    constexpr double usualLoudness = -18; // LUFS, between broadcasting's and the web's
    constexpr double silence = -60;       // which is left as it is
    constexpr double headroom = 1;        // dB
    const double loudness = levelIn(report, " I: ");
    const double decibels =
        loudness < silence ? 0 : std::min(usualLoudness - loudness, -headroom - levelIn(report, " Peak: "));
    return std::pow(10, decibels / 20);
}

} // namespace

DecodedSound decodeSound(const Path& file, const std::string& name, int channels, const Path& samples) {
    // Only these formats, since a playlist could name any other file.
    std::vector<std::string> command = commandOf(
        ffmpegFor("read " + name), "-nostdin -hide_banner -nostats -xerror -y -protocol_whitelist file "
                                   "-format_whitelist wav,w64,mp3,ogg,flac,mov,matroska,aac,aiff,caf,asf");
    const std::string filters =
        fmt::format("aformat=sample_rates={}:channel_layouts={},ebur128=framelog=verbose:peak=sample",
                    soundRate, channels == 1 ? "mono" : "stereo");
    command.insert(command.end(), {"-i", "file:" + fullPath(file).string(), "-map", "0:a:0", "-af", filters,
                                   "-f", "s16le", "file:" + samples.string()});
    Process ffmpeg(command);
    const bool hasFailed = ffmpeg.wait() != 0;
    const std::string report = ffmpeg.errors();
    if (hasFailed && contains(report, "No space left"))
        fail("there is no room in {} to decode {}", samples.parent_path().string(), quote(name));
    if (hasFailed || std::filesystem::file_size(samples) == 0)
        refuse(
            "{} is damaged, or is no sound; Gasket reads WAV, MP3, M4A, Ogg, Opus, FLAC, AIFF and the like",
            quote(name));
    const auto count = static_cast<double>(std::filesystem::file_size(samples)) / sizeof(int16_t);
    return {samples, count / channels / soundRate, gainFor(report)};
}

} // namespace gasket
