#include "base/error.h"
#include "image/codecs.h"

#include <array>
#include <csetjmp>
#include <cstdio>

// It needs FILE from <cstdio>, and its messages need its own settings.
#include <jpeglib.h>

#include <jerror.h>

namespace gasket {
namespace {

class JpegDecoder {
public:
    JpegDecoder() {
        jpeg_.err = jpeg_std_error(&errors_);
        jpeg_.client_data = this;
        errors_.error_exit = giveUp;
        errors_.emit_message = hear;
        jpeg_create_decompress(&jpeg_);
        progress_.progress_monitor = countScans;
        jpeg_.progress = &progress_;
    }
    JpegDecoder(const JpegDecoder&) = delete;
    JpegDecoder& operator=(const JpegDecoder&) = delete;
    ~JpegDecoder() { jpeg_destroy_decompress(&jpeg_); }

    Bitmap decode(std::string_view bytes) {
        call([&] {
            jpeg_mem_src(&jpeg_, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
            jpeg_save_markers(&jpeg_, JPEG_APP0 + 1, 0xFFFF);
            jpeg_read_header(&jpeg_, TRUE);
        });
        checkBitmapSize(jpeg_.image_width, jpeg_.image_height);
        const bool hasInks = jpeg_.num_components == 4;
        jpeg_.out_color_space = hasInks ? JCS_CMYK : JCS_EXT_RGBA;
        // The decoder can itself reduce a picture up to eight times, and saves that much work.
        while (jpeg_.scale_denom < 8 &&
               std::max(jpeg_.image_width, jpeg_.image_height) > jpeg_.scale_denom * limits::keptBitmapSide)
            jpeg_.scale_denom *= 2;
        call([&] { jpeg_start_decompress(&jpeg_); });
        const Size size{static_cast<int>(jpeg_.output_width), static_cast<int>(jpeg_.output_height)};
        Reducer reducer(size, limits::keptBitmapSide);
        std::vector<glm::u8vec4> row(size.width);
        for (int y = 0; y < size.height; ++y) {
            JSAMPROW start = &row[0].r;
            call([&] { jpeg_read_scanlines(&jpeg_, &start, 1); });
            if (hasInks) // which a JPEG stores as the light that each leaves
                for (glm::u8vec4& pixel : row)
                    pixel = {glm::uvec3(pixel) * unsigned{pixel.a} / 255U, 255};
            reducer.add(row);
        }
        return upright(reducer.finish(), orientation());
    }

private:
    [[noreturn]] static void giveUp(j_common_ptr jpeg) {
        auto& self = *static_cast<JpegDecoder*>(jpeg->client_data);
        jpeg->err->format_message(jpeg, self.fault_.data());
        std::longjmp(self.escape_, 1);
    }

    /// After these warnings the decoder would make up the missing pixels. Cameras cause others that do no
    /// harm.
    static void hear(j_common_ptr jpeg, int /*level*/) {
        for (const int loss : {JWRN_JPEG_EOF, JWRN_HIT_MARKER, JWRN_HUFF_BAD_CODE, JWRN_MUST_RESYNC})
            if (jpeg->err->msg_code == loss)
                giveUp(jpeg);
    }

    static void countScans(j_common_ptr jpeg) {
        constexpr int mostScans = 100; // real files have about ten, and each is a pass over the whole picture
        if (reinterpret_cast<j_decompress_ptr>(jpeg)->input_scan_number <= mostScans)
            return;
        jpeg->err->msg_code = JERR_BAD_PROGRESSION;
        giveUp(jpeg);
    }

    /// The decoder reports a fault by jumping back here, so `calls` must own nothing that needs destroying.
    template <class Calls>
    bool succeeds(const Calls& calls) {
        if (setjmp(escape_) != 0)
            return false;
        calls();
        return true;
    }

    template <class Calls>
    void call(const Calls& calls) {
        if (!succeeds(calls))
            refuse("the JPEG is damaged: {}", fault_.data());
    }

    int orientation() const {
        constexpr std::string_view label("Exif\0\0", 6);
        for (jpeg_saved_marker_ptr marker = jpeg_.marker_list; marker != nullptr; marker = marker->next)
            if (const std::string_view data(reinterpret_cast<const char*>(marker->data), marker->data_length);
                data.starts_with(label))
                return orientationIn(data.substr(label.size()));
        return 1;
    }

    jpeg_decompress_struct jpeg_{};
    jpeg_error_mgr errors_{};
    jpeg_progress_mgr progress_{};
    std::jmp_buf escape_{};
    std::array<char, JMSG_LENGTH_MAX> fault_{};
};

} // namespace

Bitmap decodeJpeg(std::string_view bytes) {
    return JpegDecoder().decode(bytes);
}

} // namespace gasket
