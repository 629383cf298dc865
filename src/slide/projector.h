#pragma once
// Puts exact points, lines and hulls of the world on the picture, for marks and teaching aids.

#include "math/camera.h"
#include "scene/place.h"

namespace gasket {

/// From the world to a view's pixels. It clips exactly before it rounds, so a line keeps its course however
/// far out of view its ends are.
class Projector {
public:
    Projector(const View& view, bool hasPerspective);

    const View& view() const { return view_; }
    Bits bits() const { return view_.camera.bits(); }

    /// How many times larger things look, so many pixels nearer the eye than the centre is.
    double gainAt(double depth) const { return lens_.gain(depth); }
    /// A point's pixel. None if the point is well out of view.
    std::optional<Point> pixelOf(const ExactPoint3& point) const;
    /// A place's pixel, worked out in doubles where they will do. None if the place is well out of view.
    std::optional<Point> pixelOf(const Place& place) const;
    /// The pixel of a piece's middle, as SelfSimilar::piecesIn gives it.
    Point pixelOf(Point3 sighted) const {
        return view_.camera.space ? Point(lens_.project(sighted)) : Point(sighted);
    }
    /// The part of a line that is in or near the view: two points, or none.
    std::vector<Point> segment(const ExactPoint3& from, const ExactPoint3& to) const;
    std::vector<Point> segment(Point pixel, const ExactPoint3& to) const;
    /// The outline of a convex body, cut off well outside the view.
    std::vector<Point> silhouette(std::span<const ExactPoint3> hull) const;

private:
    /// In pixels from the middle of the picture, with z towards the eye.
    ExactPoint3 seen(const ExactPoint3& point) const;
    ExactPoint projected(const ExactPoint3& seen) const;
    bool isBetweenCuts(const ExactPoint3& seen) const {
        return seen.z <= lens_.nearest && seen.z >= lens_.farthest;
    }
    bool clipInDepth(ExactPoint3& from, ExactPoint3& to) const;
    std::vector<Point> clipped(ExactPoint from, ExactPoint to) const;

    View view_;
    Lens lens_;
    ExactAffine3 toCamera_;
    Box window_;
    std::optional<Affine> roughly_; ///< to pixels, for a flat view that is not too close for doubles
};

} // namespace gasket
