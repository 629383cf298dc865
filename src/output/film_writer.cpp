#include "output/film_writer.h"

#include "base/error.h"
#include "base/text.h"
#include "formats/png.h"
#include "os/process.h"

#include <algorithm>

namespace gasket {

class FilmWriter::Encoder {
public:
    virtual ~Encoder() = default;
    virtual void encode(const FilmFrame& frame) = 0;
    virtual Path finish(bool complete) = 0;
};

namespace {

constexpr size_t queuedFrames = 2;

/// A name with one "%d" or "%05d" in it. Any other percent sign is just text.
struct Pattern {
    std::string before, after;
    int digits = 0;

    static std::optional<Pattern> of(const Path& path) {
        const std::string name = path.filename().string();
        for (size_t mark = name.find('%'); mark != std::string::npos; mark = name.find('%', mark + 1)) {
            const size_t end = name.find_first_not_of("0123456789", mark + 1);
            if (end != std::string::npos && name[end] == 'd' && end - mark <= 3)
                return Pattern{name.substr(0, mark), name.substr(end + 1),
                               std::stoi('0' + name.substr(mark + 1, end - mark - 1))};
        }
        return std::nullopt;
    }
};

class NumberedPngs : public FilmWriter::Encoder {
public:
    NumberedPngs(const Path& path, Pattern pattern, const FilmFormat& format)
        : path_(path), pattern_(std::move(pattern)), format_(format) {
        std::error_code reportedBelow;
        std::filesystem::create_directory(path.parent_path(), reportedBelow); // frames usually get their own
        const PendingFile trial(path);
    }

    void encode(const FilmFrame& frame) override {
        const size_t stride = 4 * static_cast<size_t>(format_.size.width);
        for (long number = frame.number; number < frame.number + frame.repeats; ++number) {
            PendingFile file(path_.parent_path() / fmt::format("{}{:0{}}{}", pattern_.before, number,
                                                               std::max(1, pattern_.digits), pattern_.after));
            PngWriter png(file, format_.size, format_.transparent, frame.sceneText);
            for (size_t row = format_.size.height; row-- > 0;)
                png.writeRow(std::span(frame.pixels).subspan(row * stride, stride));
            png.finish();
            file.commit();
        }
    }
    Path finish(bool /*complete*/) override { return path_; }

private:
    Path path_;
    Pattern pattern_;
    FilmFormat format_;
};

class Ffmpeg : public FilmWriter::Encoder {
public:
    Ffmpeg(const Path& path, const FilmFormat& format) : path_(path), film_(path) {
        const std::string extension = extensionOf(path);
        std::string options =
            fmt::format("-f rawvideo -pix_fmt rgb0 -s {}x{} -framerate {}/{} -i pipe:0 ", format.size.width,
                        format.size.height, format.fps.numerator, format.fps.denominator);
        const std::string bt709 =
            "-vf vflip,scale=out_color_matrix=bt709:out_range=tv,format=yuv420p -colorspace bt709 "
            "-color_primaries bt709 -color_trc bt709 -color_range tv ";
        if (extension == ".mp4") {
            options += bt709 + fmt::format("-c:v libx264 -preset {} -crf 17 -movflags +faststart -f mp4 FILE",
                                           format.live ? "ultrafast" : "veryfast");
        } else if (extension == ".webm") {
            options += bt709 +
                       "-c:v libvpx-vp9 -crf 26 -b:v 0 -deadline realtime -cpu-used 6 -row-mt 1 -f webm FILE";
        } else {
            // A GIF's palette needs every frame. They wait in a lossless file rather than in memory.
            lossless_.emplace(path.parent_path() / "frames");
            options += "-vf vflip -c:v ffv1 -f nut FILE";
        }
        start(options, {lossless_ ? &*lossless_ : &film_});
    }

    void encode(const FilmFrame& frame) override {
        for (long i = 0; i < frame.repeats; ++i)
            if (!process_->send({reinterpret_cast<const char*>(frame.pixels.data()), frame.pixels.size()})) {
                await();
                fail("cannot write {}: ffmpeg stopped reading frames", path_.string());
            }
    }

    Path finish(bool complete) override {
        await();
        if (lossless_) {
            const PendingFile palette(path_.parent_path() / "palette");
            start("-f nut -i FILE -vf palettegen=reserve_transparent=0 -c:v png -f nut FILE",
                  {&*lossless_, &palette});
            await();
            start("-f nut -i FILE -f nut -i FILE -lavfi paletteuse=dither=none -loop 0 -f gif FILE",
                  {&*lossless_, &palette, &film_});
            await();
        }
        if (complete) {
            film_.commit();
            return path_;
        }
        Path partial = freeName(Path(path_).replace_extension(".partial" + path_.extension().string()));
        film_.commitAs(partial);
        return partial;
    }

private:
    /// Each FILE among the options stands for the next of `files`. "file:" keeps its name from meaning more.
    void start(const std::string& options, const std::vector<const PendingFile*>& files) {
        std::vector<std::string> arguments{"ffmpeg", "-nostdin", "-loglevel", "error", "-xerror", "-y"};
        auto file = files.begin();
        for (const std::string_view word : wordsOf(options))
            arguments.push_back(word == "FILE" ? "file:" + (*file++)->temporary().string()
                                               : std::string(word));
        process_.emplace(arguments);
    }

    void await() {
        const int status = process_->wait();
        const std::string errors = process_->errors();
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
    std::optional<PendingFile> lossless_;
    std::optional<Process> process_;
};

std::unique_ptr<FilmWriter::Encoder> encoderFor(const Path& path, const FilmFormat& format) {
    const std::string extension = extensionOf(path);
    if (const std::optional<Pattern> pattern = Pattern::of(path); pattern && extension == ".png")
        return std::make_unique<NumberedPngs>(path, *pattern, format);
    if (extension != ".mp4" && extension != ".webm" && extension != ".gif")
        refuse("cannot tell how to write {}: a film's name must end in .mp4, .webm or .gif, or be a pattern "
               "such as frames/%05d.png",
               path.string());
    const auto [width, height] = format.size;
    if (extension == ".mp4" && (width % 2 != 0 || height % 2 != 0))
        throw InputError(fmt::format("an MP4 needs an even width and height, not {}x{}", width, height),
                         fmt::format("try --size {}x{}", width + width % 2, height + height % 2));
    if (!findProgram("ffmpeg"))
        fail("ffmpeg is needed to write {} but was not found; install it, or record numbered PNGs",
             path.string());
    return std::make_unique<Ffmpeg>(path, format);
}

} // namespace

bool isFramePattern(const Path& path) {
    return extensionOf(path) == ".png" && Pattern::of(path);
}

FilmWriter::FilmWriter(const Path& path, const FilmFormat& format)
    : encoder_(encoderFor(path, format)), thread_([this] { work(); }) {}

FilmWriter::~FilmWriter() {
    stop();
}

void FilmWriter::work() {
    std::unique_lock lock(mutex_);
    while (!fault_) {
        changed_.wait(lock, [&] { return closed_ || !queue_.empty(); });
        if (queue_.empty())
            return;
        const FilmFrame frame = std::move(queue_.front());
        queue_.pop_front();
        changed_.notify_all();
        lock.unlock();
        std::exception_ptr fault;
        try {
            encoder_->encode(frame);
        } catch (...) {
            fault = std::current_exception();
        }
        lock.lock();
        fault_ = fault;
    }
    changed_.notify_all();
}

bool FilmWriter::isBusy() {
    const std::lock_guard lock(mutex_);
    return !fault_ && queue_.size() >= queuedFrames;
}

void FilmWriter::add(FilmFrame frame) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return fault_ || queue_.size() < queuedFrames; });
    if (fault_)
        std::rethrow_exception(fault_);
    queue_.push_back(std::move(frame));
    changed_.notify_all();
}

void FilmWriter::stop() {
    {
        const std::lock_guard lock(mutex_);
        closed_ = true;
    }
    changed_.notify_all();
    if (thread_.joinable())
        thread_.join();
}

Path FilmWriter::finish(bool complete) {
    stop();
    if (fault_)
        std::rethrow_exception(fault_);
    return encoder_->finish(complete);
}

} // namespace gasket
