#pragma once
// Cameras whose centres have any precision, and the maps from the world to pixels.

#include "math/space.h"

#include <optional>

namespace gasket {

namespace limits {
constexpr int smallestSpanExponent = -10'000;
constexpr int largestSpanExponent = 10'000;
/// For a figure that does not go on outwards.
constexpr int largestBoundedSpanExponent = 15;
} // namespace limits

/// A view of space, in spans: how far the eye is from the centre, and how far before and behind the centre
/// anything is drawn.
constexpr double eyeDistance = 2.2, nearCut = 1, farCut = 1.5;

/// What a camera in space has that a flat one has not.
struct Bearing {
    Real z;      ///< of the centre
    Point orbit; ///< degrees round the vertical from the z axis, and above the horizontal
};

/// Where a picture looks. The centre has as many digits as the span calls for.
struct Camera {
    ExactPoint centre;
    Real span = 1;   ///< world units from the picture's bottom edge to its top
    double turn = 0; ///< degrees by which the camera is turned anticlockwise
    std::optional<Bearing> space;

    /// The precision at which world coordinates place a pixel with room to spare.
    Bits bits() const;
    /// The same, near the origin.
    static Bits bitsFor(const Real& span);

    /// The world point at `offset` from the centre, in picture heights along the picture's axes.
    ExactPoint pointAt(Point offset) const;
    Point offsetOf(const ExactPoint& point) const;

    Camera panned(Point offset) const { return moved({offset, 0}); }
    /// `factor` times closer, with the point at `offset` held still. Stops at the limits of the span.
    Camera zoomed(double factor, Point offset) const { return zoomedAbout(factor, {offset, 0}); }

    // In space, an offset's third coordinate is towards the eye. In the plane it means nothing.
    Camera moved(Point3 offset) const;
    Camera zoomedAbout(double factor, Point3 offset) const;
    Point3 offsetInSpace(const ExactPoint3& point) const;
    /// The picture's right and up, and the way to the eye.
    glm::dmat3 axes() const;
    ExactPoint3 centreInSpace() const { return {centre.x, centre.y, space ? space->z : Real(0)}; }
    /// The same camera, looking at another point.
    Camera centredOn(const ExactPoint3& point) const;

    Camera withSpan(const Real& other) const { return {centre, other, turn, space}; }
    bool atDeepest() const;
    /// log2 of the centre's largest coordinate.
    double log2Distance() const;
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
    /// To pixels from the middle of the picture, with z towards the eye, and no perspective yet.
    ExactAffine3 toCamera() const;
    Point offsetOf(Point pixel) const { return (pixel - size.box().centre()) / double(size.height); }
    Point pixelAt(Point offset) const { return size.box().centre() + offset * double(size.height); }
    /// log2 of the pixels in one world unit.
    double log2Scale() const { return std::log2(size.height) - log2Of(camera.span); }
};

/// From a view's camera coordinates to its picture. Depth comes out bent so that planes stay planes.
struct Lens {
    Point middle{0};
    double convergence = 0; ///< one over the eye's distance; 0 for a parallel view
    double nearest = 0, farthest = 0;

    Lens() = default;
    Lens(Size size, bool hasPerspective, double behind = farCut)
        : middle(size.box().centre()), convergence(hasPerspective ? 1 / (eyeDistance * size.height) : 0),
          nearest(nearCut * size.height), farthest(-behind * size.height) {}

    /// How many times larger things look at this depth.
    double gain(double z) const { return 1 / std::max(0.1, 1 - z * convergence); }
    Point3 project(Point3 point) const { return Point3(middle, 0) + point * gain(point.z); }
    Point3 unproject(Point3 seen) const { return (seen - Point3(middle, 0)) / (1 + seen.z * convergence); }
    /// The box around all that can show in this part of the picture.
    Box3 frustumOf(const Box& pixels) const;
};

} // namespace gasket
