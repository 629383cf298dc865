#include "formats/gif.h"

#include "base/error.h"

#include <gif_lib.h>

#include <utility>

namespace gasket {

GifWriter::GifWriter(PendingFile& file, Size size, std::span<const glm::u8vec3> colours, bool transparent)
    : file_(file), size_(size), transparent_(transparent),
      gif_(nullptr, [](GifFileType* gif) { EGifCloseFile(gif, nullptr); }) {
    const auto collect = [](GifFileType* gif, const GifByteType* data, int length) {
        static_cast<std::string*>(gif->UserData)->append(reinterpret_cast<const char*>(data), length);
        return length;
    };
    gif_.reset(EGifOpen(&bytes_, collect, nullptr));
    check(gif_ ? GIF_OK : GIF_ERROR);
    std::array<GifColorType, 256> table{};
    std::ranges::transform(colours, table.begin(), [](glm::u8vec3 colour) {
        return GifColorType{colour.r, colour.g, colour.b};
    });
    const ColorMapObject map{256, 8, false, table.data()};
    EGifSetGifVersion(gif_.get(), true);
    check(EGifPutScreenDesc(gif_.get(), size.width, size.height, 8, clear, &map));
    check(EGifPutExtensionLeader(gif_.get(), APPLICATION_EXT_FUNC_CODE));
    check(EGifPutExtensionBlock(gif_.get(), 11, "NETSCAPE2.0"));
    check(EGifPutExtensionBlock(gif_.get(), 3, "\1\0\0")); // no limit to the repeats
    check(EGifPutExtensionTrailer(gif_.get()));
}

void GifWriter::check(int result) {
    if (result == GIF_ERROR)
        fail("cannot make a GIF: {}", gif_ ? GifErrorString(gif_->Error) : "out of memory");
    file_.write(std::exchange(bytes_, ""));
}

void GifWriter::add(std::vector<uint8_t> frame, int hundredths) {
    // An opaque frame lets the last show through wherever that is the same, which is most of a slide at rest.
    if (!transparent_) {
        const std::vector<uint8_t> before = std::exchange(lastFrame_, frame);
        for (size_t i = 0; i < before.size(); ++i)
            if (frame[i] == before[i] && (i == 0 || frame[i - 1] != frame[i]))
                frame[i] = clear;
    }
    const GraphicsControlBlock control{transparent_ ? DISPOSE_BACKGROUND : DISPOSE_DO_NOT, false, hundredths,
                                       clear};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    check(EGifPutExtension(gif_.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));
    check(EGifPutImageDesc(gif_.get(), 0, 0, size_.width, size_.height, false, nullptr));
    check(EGifPutLine(gif_.get(), frame.data(), static_cast<int>(frame.size())));
}

void GifWriter::finish() {
    check(EGifCloseFile(gif_.release(), nullptr));
}

} // namespace gasket
