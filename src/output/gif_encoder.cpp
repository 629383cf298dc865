#include "base/error.h"
#include "formats/gif.h"
#include "formats/quantiser.h"
#include "output/encoder.h"
#include "scene/colour.h"

#include <zlib.h>

namespace gasket {
namespace {

/// The palette needs every frame, so they wait, compressed, in a file beside the film rather than in memory.
class GifEncoder : public Encoder {
public:
    GifEncoder(const Path& path, const FilmFormat& format)
        : path_(path), format_(format), film_(path), spool_(path) {}

    void encode(FilmFrame& frame) override {
        if (format_.transparent)
            unpremultiply(frame.pixels);
        quantiser_.see(frame.pixels);
        uLongf length = compressBound(frame.pixels.size());
        std::string packed(length, 0);
        compress2(reinterpret_cast<Bytef*>(packed.data()), &length, frame.pixels.data(), frame.pixels.size(),
                  Z_BEST_SPEED);
        spool_.write(std::string_view(packed).substr(0, length));
        frames_.push_back({length, frame.repeats});
    }

    Path finish(bool complete) override {
        spool_.flush();
        const File spooled = openForReading(spool_.temporary());
        GifWriter gif(film_, format_.size, quantiser_.choose(GifWriter::clear), format_.transparent);
        // Each delay is a whole number of hundredths, but the errors do not add up.
        const auto endOf = [&](int64_t frame) {
            return (100 * frame * format_.fps.denominator + format_.fps.numerator / 2) /
                   format_.fps.numerator;
        };
        int64_t done = 0;
        for (const auto& [length, repeats] : frames_) {
            gif.add(indicesOf(read(spooled.get(), length)),
                    static_cast<int>(endOf(done + repeats) - endOf(done)));
            done += repeats;
        }
        gif.finish();
        return commitFilm(film_, path_, complete);
    }

private:
    struct Spooled {
        size_t length;
        long repeats;
    };

    std::vector<uint8_t> read(std::FILE* file, size_t length) const {
        std::vector<uint8_t> packed(length), pixels(4 * format_.size.area());
        uLongf room = pixels.size();
        if (std::fread(packed.data(), 1, length, file) != length ||
            uncompress(pixels.data(), &room, packed.data(), length) != Z_OK)
            fail("cannot write {}: its frames could not be read back", path_.string());
        return pixels;
    }

    std::vector<uint8_t> indicesOf(const std::vector<uint8_t>& pixels) const {
        // A GIF's pixel is either there or not. Points are faint, so a little counts as there.
        constexpr uint8_t leastAlpha = 80;
        std::vector<uint8_t> indices;
        indices.reserve(format_.size.area());
        const size_t stride = size_t{4} * format_.size.width;
        for (size_t row = format_.size.height; row-- > 0;)
            for (size_t i = row * stride; i < (row + 1) * stride; i += 4)
                indices.push_back(format_.transparent && pixels[i + 3] < leastAlpha
                                      ? GifWriter::clear
                                      : quantiser_.indexOf(&pixels[i]));
        return indices;
    }

    Path path_;
    FilmFormat format_;
    PendingFile film_, spool_;
    Quantiser quantiser_;
    std::vector<Spooled> frames_;
};

} // namespace

std::unique_ptr<Encoder> makeGifEncoder(const Path& path, const FilmFormat& format) {
    return std::make_unique<GifEncoder>(path, format);
}

} // namespace gasket
