#include "formats/scene_file.h"
#include "os/web/page.h"
#include "output/headless.h"
#include "output/recording.h"
#include "output/still.h"
#include "output/surveying.h"
#include "scene/colour.h"

#include <emscripten/bind.h>

namespace gasket {
namespace {

using emscripten::val;

/// A film whose frames the worker's script asks for one at a time, so that it can wait for the encoder
/// between.
class FilmJob {
public:
    explicit FilmJob(const val& request) {
        const Scene scene = sceneFromToml(request["scene"].as<std::string>(), "the scene");
        const Path path = request["name"].as<std::string>();
        format_ = formatFor(scene, nearestFraction(request["fps"].as<double>(), 1000), {path});
        FilmOptions options{.fps = format_.fps,
                            .loop = request["loop"].as<bool>(),
                            .grow = request["grow"].as<bool>(),
                            .turntable = request["turntable"].as<bool>()};
        if (const double seconds = request["seconds"].as<double>(); seconds > 0)
            options.seconds = seconds;
        if (const std::string span = request["toSpan"].as<std::string>(); !span.empty())
            options.toSpan = Number(span);
        checkFilmName(path, format_);
        if (extensionOf(path) == ".gif")
            gif_ = makeGifEncoder(path, format_);
        film_ = planFilm(scene, options, likenessBy(std::ref(renderer_)), surveyBy(std::ref(renderer_)));
    }

    val facts() const {
        val facts = val::object();
        facts.set("frames", film_.frames);
        facts.set("width", format_.size.width);
        facts.set("height", format_.size.height);
        facts.set("transparent", format_.transparent);
        facts.set("isGif", gif_ != nullptr);
        return facts;
    }

    /// RGBA from the top row down, valid until the next call. A GIF's frame goes into the GIF instead.
    val frame(int number) {
        renderer_().render(shotFor(film_, number, format_), {.size = format_.size, .samples = filmSamples});
        pixels_ = readPixels(format_.size);
        if (gif_)
            gif_->encode({pixels_, number});
        const ptrdiff_t stride = ptrdiff_t{4} * format_.size.width;
        for (auto top = pixels_.begin(), bottom = pixels_.end() - stride; top < bottom;
             top += stride, bottom -= stride)
            std::swap_ranges(top, top + stride, bottom);
        if (format_.transparent)
            unpremultiply(pixels_);
        return val(emscripten::typed_memory_view(pixels_.size(), pixels_.data()));
    }

    void finishGif(bool complete) { gif_->finish(complete); }

private:
    Headless renderer_;
    FilmFormat format_;
    Film film_;
    std::unique_ptr<Encoder> gif_;
    std::vector<uint8_t> pixels_;
};

void writePicture(const val& request) {
    Headless renderer;
    const auto progress = [](double share) {
        page().call<void>("progress", share);
        return true;
    };
    // Smaller tiles than a desktop's, for a phone's memory.
    writeStill(sceneFromToml(request["scene"].as<std::string>(), "the scene"),
               request["name"].as<std::string>(), std::ref(renderer), progress, 2048);
}

} // namespace

EMSCRIPTEN_BINDINGS(exports) {
    emscripten::class_<FilmJob>("FilmJob")
        .constructor<val>()
        .function("facts", &FilmJob::facts)
        .function("frame", &FilmJob::frame)
        .function("finishGif", &FilmJob::finishGif);
    emscripten::function("writePicture", writePicture);
}

} // namespace gasket
