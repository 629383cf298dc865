#pragma once
// A picture in memory.

#include "math/camera.h"

#include <glm/gtc/type_precision.hpp>

#include <memory>
#include <span>
#include <vector>

namespace gasket {

/// sRGB, premultiplied by alpha, from the bottom row up.
struct Bitmap {
    Size size;
    std::vector<glm::u8vec4> pixels = std::vector<glm::u8vec4>(size.area());

    glm::u8vec4& at(int x, int y) { return pixels[static_cast<size_t>(y) * size.width + x]; }
    glm::u8vec4 at(int x, int y) const { return pixels[static_cast<size_t>(y) * size.width + x]; }
};

/// The pixel's colour divided by its alpha.
inline glm::u8vec4 unpremultiplied(glm::u8vec4 pixel) {
    const unsigned alpha = pixel.a == 0 ? 1 : pixel.a;
    return {glm::min((255U * glm::uvec3(pixel) + alpha / 2) / alpha, 255U), pixel.a};
}

/// The least whole factor that brings both sides within `longest`.
int reductionFor(Size size, int longest);

/// Makes a smaller bitmap as the rows of a large one come, so that the large one is never held.
class Reducer {
public:
    Reducer(Size whole, int longest);
    /// Premultiplied, from the top row down.
    void add(std::span<const glm::u8vec4> row);
    Bitmap finish() { return std::move(result_); }

private:
    Size whole_;
    Bitmap result_;
    std::vector<glm::uvec4> sums_;
    std::vector<unsigned> counts_;
    int rows_ = 0;
};

/// Each pixel is the mean of those that it covers.
Bitmap reduced(const Bitmap& bitmap, int longest);
/// Turned and mirrored as an EXIF orientation, from 1 to 8, asks.
Bitmap upright(Bitmap bitmap, int orientation);

/// Names a bitmap in a cache, without keeping its pixels alive.
struct BitmapKey {
    std::weak_ptr<const Bitmap> bitmap;
    bool operator==(const BitmapKey& other) const {
        return !bitmap.owner_before(other.bitmap) && !other.bitmap.owner_before(bitmap);
    }
};

} // namespace gasket
