#include "base/error.h"
#include "image/codecs.h"
#include "image/libpng.h"

#include <cstring>

namespace gasket {
namespace {

class PngDecoder {
public:
    explicit PngDecoder(std::string_view bytes) : rest_(bytes) {}
    PngDecoder(const PngDecoder&) = delete;
    PngDecoder& operator=(const PngDecoder&) = delete;
    ~PngDecoder() { png_destroy_read_struct(&png_, &info_, nullptr); }

    Bitmap decode() {
        call([&] { readHeader(); });
        checkBitmapSize(png_get_image_width(png_, info_), png_get_image_height(png_, info_));
        const Size size{static_cast<int>(png_get_image_width(png_, info_)),
                        static_cast<int>(png_get_image_height(png_, info_))};
        if (passes_ > 1 && size.area() > limits::interlacedPixels)
            refuse("the PNG is interlaced, and above the limit of {} megapixels for that; save it without",
                   limits::interlacedPixels / 1'000'000);
        call([&] { png_read_update_info(png_, info_); });
        Reducer reducer(size, limits::keptBitmapSide);
        // An interlaced picture's rows are whole only in its last pass, so all must be held.
        Bitmap held{{size.width, passes_ > 1 ? size.height : 1}};
        for (int pass = 1; pass <= passes_; ++pass)
            for (int y = 0; y < size.height; ++y) {
                const std::span row(&held.at(0, y % held.size.height), size.width);
                call([&] { png_read_row(png_, &row[0].r, nullptr); });
                if (pass == passes_)
                    reducer.add(premultiplied(row));
            }
        call([&] { png_read_end(png_, info_); });
        return upright(reducer.finish(), orientation());
    }

private:
    static std::span<glm::u8vec4> premultiplied(std::span<glm::u8vec4> row) {
        for (glm::u8vec4& pixel : row)
            if (pixel.a < 255)
                pixel = {(glm::uvec3(pixel) * unsigned{pixel.a} + 127U) / 255U, pixel.a};
        return row;
    }

    template <class Calls>
    void call(const Calls& calls) {
        if (!succeeds(png_, calls))
            refuse("the PNG is damaged: {}", fault_);
    }

    void readHeader() {
        png_set_read_fn(png_, &rest_, [](png_structp png, png_bytep into, size_t length) {
            std::string_view& rest = *static_cast<std::string_view*>(png_get_io_ptr(png));
            if (length > rest.size())
                png_error(png, "it is cut off");
            std::memcpy(into, rest.data(), length);
            rest.remove_prefix(length);
        });
        png_set_user_limits(png_, PNG_UINT_31_MAX, PNG_UINT_31_MAX); // ours have a clearer message
        png_read_info(png_, info_);
        png_set_expand(png_);
        png_set_scale_16(png_);
        png_set_gray_to_rgb(png_);
        png_set_add_alpha(png_, 255, PNG_FILLER_AFTER);
        passes_ = png_set_interlace_handling(png_);
    }

    int orientation() const {
        png_uint_32 length = 0;
        png_bytep exif = nullptr;
        png_get_eXIf_1(png_, info_, &length, &exif);
        return orientationIn({reinterpret_cast<const char*>(exif), length});
    }

    std::string_view rest_;
    std::string fault_;
    png_structp png_ =
        png_create_read_struct(PNG_LIBPNG_VER_STRING, &fault_, keepPngMessage, ignorePngWarning);
    png_infop info_ = png_create_info_struct(png_);
    int passes_ = 1;
};

} // namespace

Bitmap decodePng(std::string_view bytes) {
    return PngDecoder(bytes).decode();
}

std::string encodePng(const Bitmap& bitmap) {
    const std::vector<glm::u8vec4> straight = mapped(bitmap.pixels, unpremultiplied);
    png_image image{.version = PNG_IMAGE_VERSION,
                    .width = static_cast<png_uint_32>(bitmap.size.width),
                    .height = static_cast<png_uint_32>(bitmap.size.height),
                    .format = PNG_FORMAT_RGBA,
                    .flags = PNG_IMAGE_FLAG_FAST};
    png_alloc_size_t length = PNG_IMAGE_PNG_SIZE_MAX(image);
    std::string bytes(length, 0);
    const int bottomUp = -4 * bitmap.size.width;
    if (png_image_write_to_memory(&image, bytes.data(), &length, 0, straight.data(), bottomUp, nullptr) == 0)
        fail("cannot make a PNG: {}", static_cast<const char*>(image.message));
    bytes.resize(length);
    return bytes;
}

} // namespace gasket
