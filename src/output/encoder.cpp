#include "output/encoder.h"

#include "base/error.h"
#include "base/text.h"
#include "formats/png.h"

namespace gasket {
namespace {

class NumberedPngs : public Encoder {
public:
    NumberedPngs(const Path& pattern, const FilmFormat& format) : pattern_(pattern), format_(format) {
        makeFolderFor(pattern);
        const PendingFile trial(pattern);
    }

    void encode(FilmFrame& frame) override {
        const size_t stride = 4 * static_cast<size_t>(format_.size.width);
        for (long number = frame.number; number < frame.number + frame.repeats; ++number) {
            PendingFile file(framePath(pattern_, number).value_or(pattern_));
            PngWriter png(file, format_.size, format_.transparent, {frame.sceneText});
            for (size_t row = format_.size.height; row-- > 0;)
                png.writeRow(std::span(frame.pixels).subspan(row * stride, stride));
            png.finish();
            file.commit();
        }
    }

    Path finish(bool /*complete*/) override { return pattern_; }

private:
    Path pattern_;
    FilmFormat format_;
};

/// The name has one "%d" or "%05d" in it. Any other percent sign is just text.
std::optional<Path> withNumber(const Path& pattern, long number, bool mayStartWord) {
    const std::string name = pattern.filename().string();
    for (size_t mark = name.find('%'); mark != std::string::npos; mark = name.find('%', mark + 1)) {
        const size_t end = name.find_first_not_of("0123456789", mark + 1);
        if (end == std::string::npos || name[end] != 'd' || end - mark > 3 ||
            (!mayStartWord && isLetter(name[end + 1])))
            continue;
        const int digits = std::max(1, std::stoi('0' + name.substr(mark + 1, end - mark - 1)));
        return pattern.parent_path() /
               fmt::format("{}{:0{}}{}", name.substr(0, mark), number, digits, name.substr(end + 1));
    }
    return std::nullopt;
}

} // namespace

int64_t FilmFormat::mostBits() const {
    constexpr std::array bitsPerPixel{0.08, 0.24, 0.8, 4.0};
    constexpr double smallestArea = 640 * 360; // small pictures are all detail
    const double pixelRate = std::max<double>(size.area(), smallestArea) * std::max(30.0, framesPerSecond());
    return std::llround(std::min(1e9, bitsPerPixel[static_cast<size_t>(quality)] * pixelRate));
}

std::optional<Path> framePath(const Path& pattern, long number) {
    return extensionOf(pattern) == ".png" ? withNumber(pattern, number, true) : std::nullopt;
}

std::optional<Path> numberedPath(const Path& pattern, size_t number) {
    return withNumber(pattern, static_cast<long>(number), false);
}

Path commitFilm(PendingFile& file, const Path& path, bool complete) {
    if (complete) {
        file.commit();
        return path;
    }
    Path partial = freeName(Path(path).replace_extension(".partial" + path.extension().string()));
    file.commitAs(partial);
    return partial;
}

bool isVideo(const Path& path) {
    return isAmong(extensionOf(path), ".mp4 .webm .mov");
}

bool isSubtitleFile(const Path& path) {
    return isAmong(extensionOf(path), ".srt .vtt");
}

void checkFilmName(const Path& path, const FilmFormat& format) {
    const std::string extension = extensionOf(path);
    if (!framePath(path, 0) && extension != ".gif" && !isVideo(path))
        refuse("cannot tell how to write {}: a film's name must end in .mp4, .webm, .mov, .gif or .pptx, or "
               "be a "
               "pattern such as frames/%05d.png",
               path.string());
    if (const auto [width, height] = format.size; extension == ".mp4" && (width % 2 != 0 || height % 2 != 0))
        throw InputError(fmt::format("an MP4 needs an even width and height, not {}x{}", width, height),
                         fmt::format("try --size {}x{}", width + width % 2, height + height % 2));
}

void makeFolderFor(const Path& pattern) {
    std::error_code reportedLater;
    std::filesystem::create_directory(pattern.parent_path(), reportedLater);
}

std::unique_ptr<Encoder> encoderFor(const Path& path, const FilmFormat& format) {
    checkFilmName(path, format);
    if (framePath(path, 0))
        return std::make_unique<NumberedPngs>(path, format);
    return extensionOf(path) == ".gif" ? makeGifEncoder(path, format) : makeVideoEncoder(path, format);
}

} // namespace gasket
