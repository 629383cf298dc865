#pragma once
// PNG by libpng, and JPEG by libjpeg-turbo. The decoders throw InputError.

#include "image/bitmap.h"

#include <string>
#include <string_view>

namespace gasket {

namespace limits {
constexpr int bitmapSide = 32'768;
constexpr size_t bitmapPixels = 128'000'000;
/// An interlaced PNG is held whole while it is read.
constexpr size_t interlacedPixels = 64'000'000;
/// A larger picture is reduced as it is read.
constexpr int keptBitmapSide = 4096;
} // namespace limits

constexpr std::string_view pngSignature = "\x89PNG\r\n\x1A\n";

Bitmap decodePng(std::string_view bytes);
Bitmap decodeJpeg(std::string_view bytes);
std::string encodePng(const Bitmap& bitmap);

/// Throws InputError if a picture of this size is past the limits.
void checkBitmapSize(size_t width, size_t height);
/// The orientation in EXIF data, which start with a TIFF header. 1 if they give none.
int orientationIn(std::string_view exif);

} // namespace gasket
