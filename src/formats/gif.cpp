#include "formats/gif.h"

#include "base/error.h"

#include <gif_lib.h>

namespace gasket {

struct GifWriter::State {
    PendingFile& file;
    Size size;
    bool transparent;
    GifFileType* gif = nullptr;
    std::string bytes;
    std::vector<uint8_t> shown;

    ~State() { EGifCloseFile(gif, nullptr); }

    void check(int result) {
        if (result == GIF_ERROR)
            fail("cannot make a GIF: {}", gif == nullptr ? "out of memory" : GifErrorString(gif->Error));
        file.write(bytes);
        bytes.clear();
    }
};

GifWriter::GifWriter(PendingFile& file, Size size, std::span<const glm::u8vec3> colours, bool transparent)
    : state_(new State{file, size, transparent}) {
    const auto collect = [](GifFileType* gif, const GifByteType* data, int length) {
        static_cast<std::string*>(gif->UserData)->append(reinterpret_cast<const char*>(data), length);
        return length;
    };
    GifFileType* gif = state_->gif = EGifOpen(&state_->bytes, collect, nullptr);
    state_->check(gif == nullptr ? GIF_ERROR : GIF_OK);
    std::array<GifColorType, 256> table{};
    std::ranges::transform(colours, table.begin(), [](glm::u8vec3 colour) {
        return GifColorType{colour.r, colour.g, colour.b};
    });
    const ColorMapObject map{256, 8, false, table.data()};
    EGifSetGifVersion(gif, true);
    state_->check(EGifPutScreenDesc(gif, size.width, size.height, 8, clear, &map));
    state_->check(EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE));
    state_->check(EGifPutExtensionBlock(gif, 11, "NETSCAPE2.0"));
    state_->check(EGifPutExtensionBlock(gif, 3, "\1\0\0")); // no limit to the repeats
    state_->check(EGifPutExtensionTrailer(gif));
}

GifWriter::~GifWriter() = default;

void GifWriter::add(std::vector<uint8_t> frame, int hundredths) {
    State& state = *state_;
    // An opaque frame lets the last show through wherever that is the same, which is most of a slide at rest.
    if (!state.transparent) {
        const std::vector<uint8_t> before = std::move(state.shown);
        state.shown = frame;
        for (size_t i = 0; i < before.size(); ++i)
            if (frame[i] == before[i] && (i == 0 || frame[i - 1] != frame[i]))
                frame[i] = clear;
    }
    const GraphicsControlBlock control{state.transparent ? DISPOSE_BACKGROUND : DISPOSE_DO_NOT, false,
                                       hundredths, clear};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    state.check(EGifPutExtension(state.gif, GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));
    state.check(EGifPutImageDesc(state.gif, 0, 0, state.size.width, state.size.height, false, nullptr));
    state.check(EGifPutLine(state.gif, frame.data(), static_cast<int>(frame.size())));
}

void GifWriter::finish() {
    const int result = EGifCloseFile(state_->gif, nullptr);
    state_->gif = nullptr;
    state_->check(result);
}

} // namespace gasket
