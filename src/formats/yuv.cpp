#include "formats/yuv.h"

#include <algorithm>
#include <bit>
#include <cstring>

// Every frame of a film comes through here, so the loops are kept plain enough for a compiler to vectorise.
namespace gasket {
namespace {

constexpr float redWeight = 0.2126F, greenWeight = 0.7152F, blueWeight = 0.0722F;

static_assert(std::endian::native == std::endian::little);

/// Red is its lowest byte.
uint32_t pixelAt(const uint8_t* bytes) {
    uint32_t pixel = 0;
    std::memcpy(&pixel, bytes, sizeof pixel);
    return pixel;
}

int channelOf(uint32_t pixel, unsigned channel) {
    return static_cast<int>(pixel >> (8 * channel) & 0xFFU);
}

float lumaOf(float red, float green, float blue) {
    return redWeight * red + greenWeight * green + blueWeight * blue;
}

uint8_t rounded(float level) {
    return static_cast<uint8_t>(
        static_cast<int>(level + 0.5F)); // NOLINT(bugprone-incorrect-roundings): it is positive
}

void lumaRow(const uint8_t* pixels, size_t width, uint8_t* luma) {
    for (size_t x = 0; x < width; ++x) {
        const uint32_t pixel = pixelAt(pixels + 4 * x);
        const auto level = [&](unsigned channel) { return static_cast<float>(channelOf(pixel, channel)); };
        luma[x] = rounded(16 + 219.0F / 255 * lumaOf(level(0), level(1), level(2)));
    }
}

/// Of blocks of two pixels from each row. A block's second pixel is `Next` bytes after its first, and the
/// results are `Step` apart.
template <size_t Next, size_t Step>
void chromaRow(const uint8_t* upper, const uint8_t* lower, size_t blocks, uint8_t* blues, uint8_t* reds) {
    constexpr float range = 112.0F / (4 * 255);
    for (size_t x = 0; x < blocks; ++x) {
        const std::array block{pixelAt(upper + 8 * x), pixelAt(upper + 8 * x + Next), pixelAt(lower + 8 * x),
                               pixelAt(lower + 8 * x + Next)};
        const auto sumOf = [&](unsigned channel) {
            return static_cast<float>(channelOf(block[0], channel) + channelOf(block[1], channel) +
                                      channelOf(block[2], channel) + channelOf(block[3], channel));
        };
        const float red = sumOf(0), green = sumOf(1), blue = sumOf(2);
        const float luma = lumaOf(red, green, blue);
        blues[Step * x] = rounded(128 + range / (1 - blueWeight) * (blue - luma));
        reds[Step * x] = rounded(128 + range / (1 - redWeight) * (red - luma));
    }
}

template <bool IsInterleaved>
void toYuv420(std::span<const uint8_t> pixels, Size size, std::vector<uint8_t>& planes) {
    constexpr size_t step = IsInterleaved ? 2 : 1;
    const size_t width = size.width, height = size.height;
    const size_t across = (width + 1) / 2, down = (height + 1) / 2, whole = width / 2;
    const auto rowAt = [&](size_t y) { return &pixels[4 * width * (height - 1 - std::min(y, height - 1))]; };
    planes.resize(size.area() + 2 * across * down);
    for (size_t y = 0; y < down; ++y) {
        const uint8_t* upper = rowAt(2 * y);
        const uint8_t* lower = rowAt(2 * y + 1);
        lumaRow(upper, width, &planes[2 * y * width]);
        if (2 * y + 1 < height)
            lumaRow(lower, width, &planes[(2 * y + 1) * width]);
        uint8_t* blues = &planes[size.area() + step * y * across];
        uint8_t* reds = blues + (IsInterleaved ? 1 : down * across);
        chromaRow<4, step>(upper, lower, whole, blues, reds);
        chromaRow<0, step>(upper + 8 * whole, lower + 8 * whole, across - whole, blues + step * whole,
                           reds + step * whole);
    }
}

} // namespace

void toI420(std::span<const uint8_t> pixels, Size size, std::vector<uint8_t>& planes) {
    toYuv420<false>(pixels, size, planes);
}

void toNv12(std::span<const uint8_t> pixels, Size size, std::vector<uint8_t>& planes) {
    toYuv420<true>(pixels, size, planes);
}

} // namespace gasket
