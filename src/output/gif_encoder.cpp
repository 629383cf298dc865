#include "formats/gif.h"
#include "formats/quantiser.h"
#include "formats/spool.h"
#include "output/encoder.h"
#include "scene/colour.h"

namespace gasket {
namespace {

/// The palette needs every frame, so they wait, compressed, in a file beside the film rather than in memory.
class GifEncoder : public Encoder {
public:
    GifEncoder(const Path& path, const FilmFormat& format)
        : path_(path), format_(format), film_(path), spool_(path, quickest) {}

    void encode(FilmFrame& frame) override {
        if (format_.transparent)
            unpremultiply(frame.pixels);
        quantiser_.see(frame.pixels);
        spool_.add({reinterpret_cast<const char*>(frame.pixels.data()), frame.pixels.size()});
        frames_.push_back({spool_.endStream(), frame.repeats});
    }

    Path finish(bool complete) override {
        GifWriter gif(film_, format_.size, quantiser_.choose(GifWriter::clear), format_.transparent);
        // Each delay is a whole number of hundredths, but the errors do not add up.
        const auto endOf = [&](int64_t frame) {
            return (100 * frame * format_.fps.denominator + format_.fps.numerator / 2) /
                   format_.fps.numerator;
        };
        int64_t done = 0;
        std::vector<uint8_t> pixels(4 * format_.size.area());
        for (const auto& [stretch, repeats] : frames_) {
            spool_.unpack(stretch, pixels);
            gif.add(indicesOf(pixels), static_cast<int>(endOf(done + repeats) - endOf(done)));
            done += repeats;
        }
        gif.finish();
        return commitFilm(film_, path_, complete);
    }

private:
    static constexpr int quickest = 1; // of zlib's levels

    struct Spooled {
        Spool::Stretch stretch;
        long repeats;
    };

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
    PendingFile film_;
    Spool spool_;
    Quantiser quantiser_;
    std::vector<Spooled> frames_;
};

} // namespace

std::unique_ptr<Encoder> makeGifEncoder(const Path& path, const FilmFormat& format) {
    return std::make_unique<GifEncoder>(path, format);
}

} // namespace gasket
