#pragma once
// Where the samples of a picture of space lie.

#include "math/camera.h"

namespace gasket {

/// A rectangle of samples behind a lens. Whatever is drawn on it is given in the camera's coordinates.
class SampleGrid {
public:
    /// Nearness runs from 1 at the far cut to this at the near one.
    static constexpr double nearnessSteps = 1 << 24;

    struct Rectangle {
        glm::ivec2 low, high; ///< `high` is just past it
    };

    /// It has `fineness` samples across each pixel, and starts `origin` samples from the picture's corner.
    SampleGrid(const Lens& lens, double fineness, glm::ivec2 origin, Size size);

    const Lens& lens() const { return lens_; }
    double fineness() const { return fineness_; }
    Point origin() const { return origin_; }
    Size size() const { return size_; }
    /// The box around all that can show.
    const Box3& frustum() const { return frustum_; }

    /// To samples, and nearness.
    Point3 project(Point3 point) const {
        const Point3 seen = lens_.project(point);
        return {Point(seen) * fineness_ - origin_, (seen.z - farDepth_) * stepsPerDepth_};
    }
    /// The samples that the box may cover. None if it lies beyond a cut.
    Rectangle around(const Box3& box) const;
    /// Samples across the image of the unit cube.
    double widthOf(const Affine3& cube) const;

protected:
    Rectangle clipped(const Box& box) const;

    Lens lens_;
    double fineness_, farDepth_, stepsPerDepth_;
    Point origin_;
    Size size_;
    Box3 frustum_;
};

/// Calls `add` with the ends of each short part of a rod that may show. So a long rod costs its length and
/// not its box.
template <class Canvas, class Add>
void forEachPartOfRod(const Canvas& canvas, Point3 from, Point3 to, double radius, double longest,
                      const Add& add) {
    if (!canvas.mayShow(Box3{glm::min(from, to), glm::max(from, to)}.grown(radius)))
        return;
    if (glm::distance(from, to) <= 8 * radius + longest)
        return add(from, to);
    const Point3 middle = (from + to) / 2.0;
    forEachPartOfRod(canvas, from, middle, radius, longest, add);
    forEachPartOfRod(canvas, middle, to, radius, longest, add);
}

} // namespace gasket
