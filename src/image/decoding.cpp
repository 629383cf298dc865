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
    return contains(start.substr(0, preamble), "<svg") ? "an SVG" : nullptr;
}

Bitmap decoded(std::string_view bytes) {
    if (bytes.starts_with(pngSignature))
        return decodePng(bytes);
    if (bytes.starts_with(jpegSignature))
        return decodeJpeg(bytes);
    if (const char* kind = unreadableKindOf(bytes))
        refuse("this is {} picture, which Gasket does not read; save it as PNG or JPEG", kind);
    refuse("this is neither a PNG nor a JPEG");
}

} // namespace

void checkBitmapSize(size_t width, size_t height) {
    if (std::max(width, height) > limits::bitmapSide || width * height > limits::bitmapPixels)
        refuse("the picture is {}x{}; the limits are {} megapixels, and {} pixels a side", width, height,
               limits::bitmapPixels / 1'000'000, grouped(limits::bitmapSide));
}

bool looksLikePicture(std::string_view start) {
    return start.starts_with(pngSignature) || start.starts_with(jpegSignature) ||
           unreadableKindOf(start) != nullptr;
}

std::shared_ptr<const Bitmap> bitmapOf(const Attachment& file) {
    constexpr size_t keptPixels = 40'000'000; // 160 MB: three of a phone's pictures
    static RecentResults<uint64_t, Bitmap> kept(keptPixels,
                                                [](const Bitmap& bitmap) { return bitmap.size.area(); });
    return kept.get(file.digest(), [&] { return at(file.name(), [&] { return decoded(file.bytes()); }); });
}

} // namespace gasket
