#include "image/decoding.h"

#include "base/error.h"
#include "base/recent_results.h"
#include "base/text.h"
#include "image/codecs.h"

namespace gasket {
namespace {

constexpr std::string_view jpegSignature = "\xFF\xD8\xFF";

/// The name of a kind of picture that cannot be read; or else null.
const char* unreadableKindOf(std::string_view start) {
    const auto hasAt = [&](size_t place, std::string_view sign) {
        return start.size() > place && start.substr(place).starts_with(sign);
    };
    if (hasAt(4, "ftypavi"))
        return "an AVIF";
    if (hasAt(4, "ftyphe") || hasAt(4, "ftypmif1") || hasAt(4, "ftypmsf1"))
        return "a HEIC";
    if (hasAt(0, "RIFF") && hasAt(8, "WEBP"))
        return "a WebP";
    if (hasAt(0, "GIF87a") || hasAt(0, "GIF89a"))
        return "a GIF";
    if (hasAt(0, {"II*\0", 4}) || hasAt(0, {"MM\0*", 4}))
        return "a TIFF";
    if (hasAt(0, "BM") && hasAt(6, {"\0\0\0\0", 4}))
        return "a BMP";
    constexpr size_t preamble = 1024; // for its declaration, and a comment or two
    const bool isXml = hasAt(start.find_first_not_of(" \t\r\n\xEF\xBB\xBF"), "<") &&
                       !contains(start.substr(0, preamble), "<html");
    return isXml && contains(start.substr(0, preamble), "<svg") ? "an SVG" : nullptr;
}

/// 160 MB: three of a phone's photographs, or a dozen small copies.
constexpr size_t keptPixels = 40'000'000;

size_t pixelsIn(const Bitmap& bitmap) {
    return bitmap.size.area();
}

Bitmap decoded(const Attachment& file) {
    return at(file.name(), [&bytes = file.bytes()] {
        if (bytes.starts_with(pngSignature))
            return decodePng(bytes);
        if (bytes.starts_with(jpegSignature))
            return decodeJpeg(bytes);
        refuseUnreadableKind(bytes);
        refuse("this is neither a PNG nor a JPEG");
    });
}

} // namespace

void checkBitmapSize(size_t width, size_t height) {
    if (std::max(width, height) > limits::bitmapSide || width * height > limits::bitmapPixels)
        refuse("the picture is {}x{}; the limits are {} megapixels, and {} pixels a side", width, height,
               limits::bitmapPixels / 1'000'000, grouped(limits::bitmapSide));
}

void refuseUnreadableKind(std::string_view start) {
    if (const char* kind = unreadableKindOf(start))
        refuse("this is {} picture, which Gasket does not read; save it as PNG or JPEG", kind);
}

bool looksLikePicture(std::string_view start) {
    return start.starts_with(pngSignature) || start.starts_with(jpegSignature) ||
           unreadableKindOf(start) != nullptr;
}

std::shared_ptr<const Bitmap> bitmapOf(const Attachment& file) {
    static RecentResults<uint64_t, Bitmap> kept(keptPixels, pixelsIn);
    return kept.get(file.digest(), [&] { return decoded(file); });
}

std::shared_ptr<const Bitmap> smallBitmapOf(const Attachment& file) {
    constexpr int longest = 2048;
    static RecentResults<uint64_t, Bitmap> kept(keptPixels, pixelsIn);
    return kept.get(file.digest(), [&] { return reduced(decoded(file), longest); });
}

} // namespace gasket
