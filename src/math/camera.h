#pragma once

#include "math/affine.h"

namespace gasket {

namespace limits {
constexpr int smallestSpanExponent = -10'000;
constexpr int largestSpanExponent = 15;
} // namespace limits

/// Where a picture looks. The centre has as many digits as the span calls for.
struct Camera {
    ExactPoint centre;
    Real span = 1;   ///< world units from the picture's bottom edge to its top
    double turn = 0; ///< degrees by which the camera is turned anticlockwise

    /// The precision at which world coordinates place a pixel with room to spare.
    Bits bits() const { return bitsFor(span); }
    static Bits bitsFor(const Real& span);

    /// The world point at `offset` from the centre, in picture heights along the picture's axes.
    ExactPoint pointAt(Point offset) const;
    Point offsetOf(const ExactPoint& point) const;

    Camera panned(Point offset) const { return {pointAt(offset), span, turn}; }
    /// `factor` times closer, with the point at `offset` held still. Stops at the limits of the span.
    Camera zoomed(double factor, Point offset) const;
    bool atDeepest() const;
};

/// The camera that shows all of `bound`, with a margin, in a picture `aspect` times as wide as high.
Camera fitting(const Box& bound, double aspect);

struct Size {
    int width = 0, height = 0;

    double aspect() const { return static_cast<double>(width) / height; }
    size_t area() const { return static_cast<size_t>(width) * height; }
    Box box() const { return {{0, 0}, {width, height}}; }
    bool operator==(const Size&) const = default;
};

/// A camera and its pixels. Pixel coordinates start at the bottom left corner, and y points up.
struct View {
    Camera camera;
    Size size;
    Box clip = size.box(); ///< the part being drawn: less than the whole for a tile

    ExactAffine toPixels() const;
    Point offsetOf(Point pixel) const { return (pixel - size.box().centre()) / double(size.height); }
    Point pixelAt(Point offset) const { return size.box().centre() + offset * double(size.height); }
    /// log2 of the pixels in one world unit.
    double log2Scale() const { return std::log2(size.height) - log2Of(camera.span); }
};

} // namespace gasket
