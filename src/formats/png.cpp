#include "formats/png.h"

#include "base/error.h"
#include "image/codecs.h"
#include "image/libpng.h"
#include "scene/colour.h"
#include "scene/limits.h"

#include <png.h>

#include <algorithm>
#include <array>
#include <csetjmp>
#include <vector>

namespace gasket {
namespace {

constexpr std::string_view sceneKeyword = "Gasket scene";
/// A private chunk, which holds one of the scene's files: its name, a zero, and its bytes.
constexpr std::array<png_byte, 5> fileChunk{'g', 'a', 'S', 'k', 0};

std::vector<Attachment> filesIn(png_structp png, png_infop info) {
    png_unknown_chunkp chunks = nullptr;
    const int count = png_get_unknown_chunks(png, info, &chunks);
    return mapped(std::span(chunks, count), [](const png_unknown_chunk& chunk) {
        const std::string_view data(reinterpret_cast<const char*>(chunk.data), chunk.size);
        const std::string_view name = data.substr(0, data.find('\0'));
        return Attachment(std::string(name),
                          std::string(data.substr(std::min(name.size() + 1, data.size()))));
    });
}

bool endsProperly(std::FILE* file) {
    std::array<char, 4096> tail{};
    if (std::fseek(file, -static_cast<long>(tail.size()), SEEK_END) != 0)
        std::rewind(file);
    const size_t length = std::fread(tail.data(), 1, tail.size(), file);
    return std::string_view(tail.data(), length).find("IEND\xAE\x42\x60\x82") != std::string_view::npos;
}

/// With `readsImage`, it goes on past the scene, so that every checksum is tried.
CarriedScene readScene(const Path& path, bool readsImage) {
    const File file = openForReading(path);
    std::string fault, scene;
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &fault, keepPngMessage, ignorePngWarning);
    png_infop info = png_create_info_struct(png);
    png_textp texts = nullptr;
    int count = 0;
    const bool read = succeeds(png, [&] {
        png_init_io(png, file.get());
        png_set_chunk_malloc_max(png, limits::attachmentBytes + limits::fileBytes);
        png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_ALWAYS, fileChunk.data(), 1);
        png_set_chunk_cache_max(png, 1000);
        png_set_crc_action(png, PNG_CRC_ERROR_QUIT, PNG_CRC_ERROR_QUIT);
        png_read_info(png, info);
        count = png_get_text(png, info, &texts, nullptr);
        if (!readsImage && std::ranges::any_of(std::span(texts, count),
                                               [](const png_text& text) { return text.key == sceneKeyword; }))
            return;
        if (!readsImage &&
            size_t{png_get_image_width(png, info)} * png_get_image_height(png, info) > limits::bitmapPixels)
            return; // it would be slow to search, and is about to be refused as a picture
        // An editor may have moved the scene behind the image.
        const int passes = png_set_interlace_handling(png);
        for (int64_t rows = int64_t{passes} * png_get_image_height(png, info); rows > 0; --rows)
            png_read_row(png, nullptr, nullptr);
        png_read_end(png, info);
        count = png_get_text(png, info, &texts, nullptr);
    });
    for (const png_text& text : std::span(texts, count))
        if (text.key == sceneKeyword || (scene.empty() && text.key == std::string_view("flam3_genome")))
            scene = text.text;
    std::vector<Attachment> files = filesIn(png, info);
    png_destroy_read_struct(&png, &info, nullptr);

    if (!read && std::feof(file.get()) == 0)
        refuse("{} is not a PNG, or is damaged: {}", path.string(), fault);
    if (!read || !endsProperly(file.get()))
        refuse("{} is cut off before the end of the PNG", path.string());
    if (scene.size() > limits::fileBytes)
        refuse("{} has a scene larger than the limit of {} MiB", path.string(), limits::fileBytes >> 20U);
    return {at(path.string(), [&] { return decodeText(scene); }), std::move(files)};
}

} // namespace

struct PngWriter::State {
    PendingFile& file;
    bool transparent;
    std::string fault, bytes;
    std::vector<uint8_t> row;
    png_structp png =
        png_create_write_struct(PNG_LIBPNG_VER_STRING, &fault, keepPngMessage, ignorePngWarning);
    png_infop info = png_create_info_struct(png);

    ~State() { png_destroy_write_struct(&png, &info); }

    template <class Calls>
    void call(const Calls& calls) {
        if (!succeeds(png, calls))
            fail("cannot make a PNG: {}", fault);
        file.write(bytes);
        bytes.clear();
    }
};

PngWriter::PngWriter(PendingFile& file, Size size, bool transparent, const CarriedScene& scene)
    : state_(new State{file, transparent}) {
    std::string keyword(sceneKeyword), body = scene.text;
    png_text text{.compression = PNG_ITXT_COMPRESSION_NONE, .key = keyword.data(), .text = body.data()};
    png_structp png = state_->png;
    const auto collect = [](png_structp self, png_bytep data, size_t length) {
        static_cast<std::string*>(png_get_io_ptr(self))->append(reinterpret_cast<const char*>(data), length);
    };
    state_->call([&] {
        png_set_write_fn(png, &state_->bytes, collect, [](png_structp) {});
        png_set_IHDR(png, state_->info, size.width, size.height, 8,
                     transparent ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                     PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
        png_set_sRGB(png, state_->info, PNG_sRGB_INTENT_PERCEPTUAL);
        png_set_text(png, state_->info, &text, 1);
        // Figures are mostly flat background, on which filters and hard searching gain little.
        png_set_filter(png, 0, PNG_FILTER_NONE);
        png_set_compression_level(png, 3);
        png_write_info(png, state_->info);
        if (!transparent)
            png_set_filler(png, 0, PNG_FILLER_AFTER);
    });
    for (const Attachment& carried : scene.files) {
        const std::string data = carried.name() + '\0' + carried.bytes();
        state_->call([&] {
            png_write_chunk(png, fileChunk.data(), reinterpret_cast<png_const_bytep>(data.data()),
                            data.size());
        });
    }
}

PngWriter::~PngWriter() = default;

void PngWriter::writeRow(std::span<const uint8_t> pixels) {
    if (state_->transparent) {
        state_->row.assign(pixels.begin(), pixels.end());
        unpremultiply(state_->row);
        pixels = state_->row;
    }
    state_->call([&] { png_write_row(state_->png, pixels.data()); });
}

void PngWriter::finish() {
    state_->call([&] { png_write_end(state_->png, nullptr); });
}

CarriedScene sceneInPng(const Path& path) {
    return readScene(path, false);
}

bool isIntactPng(const Path& path, const std::string& sceneText) try {
    return readScene(path, true).text == sceneText;
} catch (const InputError&) {
    return false;
}

} // namespace gasket
