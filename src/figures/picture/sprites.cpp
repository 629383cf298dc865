#include "figures/picture/sprites.h"

namespace gasket {
namespace {

const Box unitSquare{{0, 0}, {1, 1}};

/// A copy this many times larger than the window is cut down to it.
constexpr double largestUncut = 8;

Affine widened(Affine map) {
    constexpr double hairline = 0.6; // pixels, as for a polygon
    Point across(map.a, map.c);
    Point up(map.b, map.d);
    const bool isUpright = glm::length(up) > glm::length(across);
    const Point along = isUpright ? up : across;
    const double length = glm::length(along);
    if (length <= 1 || std::abs(map.determinant()) >= hairline * length)
        return map;
    (isUpright ? across : up) = Point(along.y, -along.x) * (hairline / length);
    const Point corner = map(Point(0.5)) - (across + up) / 2.0;
    return {across.x, up.x, across.y, up.y, corner.x, corner.y};
}

} // namespace

void Sprites::add(Sprite sprite, const Box& window) {
    sprite.toPixels = widened(sprite.toPixels);
    const Parallelogram shape(sprite.toPixels, unitSquare);
    if (sprite.toPixels.determinant() == 0 || !shape.meets(window.grown(1)))
        return;
    if (shape.radius() > largestUncut * window.radius())
        return add(exact(sprite.toPixels, 128), sprite.tint, sprite.opacity, window);
    copies.push_back(sprite);
}

void Sprites::add(const ExactAffine& toPixels, Colour tint, float opacity, const Box& window) {
    if (const Affine rough = approximate(toPixels);
        Parallelogram(rough, unitSquare).radius() <= largestUncut * window.radius())
        return add({.toPixels = rough, .tint = tint, .opacity = opacity}, window);
    if (toPixels.determinant() == 0)
        return;
    const Bits bits = toPixels.a.get_prec();
    const auto seen = mapped(window.grown(2).corners(), [&, back = toPixels.inverse()](Point corner) {
        return back(exact(corner, bits));
    });
    const auto [left, right] = std::ranges::minmax(seen, {}, &ExactPoint::x);
    const auto [bottom, top] = std::ranges::minmax(seen, {}, &ExactPoint::y);
    const Real zero(0, bits);
    const Real one(1, bits);
    const ExactPoint low{mpfr::max(left.x, zero), mpfr::max(bottom.y, zero)};
    const ExactPoint high{mpfr::min(right.x, one), mpfr::min(top.y, one)};
    if (low.x >= high.x || low.y >= high.y)
        return;
    // Far less than a texel is one colour, so the part may be given a width that doubles can divide by.
    constexpr double narrowest = 1e-5;
    const Point partLow = glm::min(approximate(low), 1 - narrowest);
    copies.push_back({.toPixels = approximate(
                          toPixels * ExactAffine{high.x - low.x, zero, zero, high.y - low.y, low.x, low.y}),
                      .part = {partLow, glm::max(approximate(high), partLow + narrowest)},
                      .tint = tint,
                      .opacity = opacity});
}

Bitmap tintedForFile(const Bitmap& bitmap, Colour tint) {
    constexpr int longest = 1600; // XML readers take an attribute of up to 10 MB
    Bitmap result = reduced(bitmap, longest);
    for (glm::u8vec4& pixel : result.pixels)
        pixel = glm::vec4(pixel) * glm::vec4(tint, 1) + 0.5F;
    return result;
}

} // namespace gasket
