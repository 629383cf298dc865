#pragma once
// The collage theorem: if a shape's copies under some maps nearly cover it, the figure of those maps is
// nearly that shape. So maps are judged and improved by their copies alone.

#include "image/bitmap.h"
#include "image/nearest.h"
#include "scene/scene.h"

namespace gasket {

/// The subject of a picture, as points to compare with their copies. All its maps are of the world.
class Collage {
public:
    struct Fit {
        double covered = 0; ///< the share of the subject that lies under some copy
        double spilled = 0; ///< the share of the copies that lies off the subject
    };

    /// The identity covers any shape, and has no figure. A map that is any larger is too near to it to count.
    static constexpr double largestMap = 0.9;

    /// The subject is a silhouette, which fills the box.
    Collage(const Bitmap& subject, const Box& box);

    bool isEmpty() const { return points_.empty(); }
    Fit fitOf(const std::vector<Affine>& maps) const;
    /// Nearby maps whose copies cover the subject better, or else the same ones. It takes about a second.
    std::vector<Affine> improved(const std::vector<Affine>& maps) const;

private:
    class Search;

    /// The nearest point of the subject. Both are in its pixels.
    Point nearestTo(Point point) const { return nearest_.nearestTo(point); }
    std::vector<Affine> inPixels(const std::vector<Affine>& maps) const;
    std::vector<Affine> inWorld(const std::vector<Affine>& maps) const;

    glm::ivec2 size_;
    Affine toWorld_;
    std::vector<Point> points_; ///< in a random order, so that any stretch of them is a fair sample
    NearestCells nearest_;
};

/// The collage of a picture that exists. The latest is kept.
std::shared_ptr<const Collage> collageOf(const Original& picture);
/// Nudges the maps of the scene's system, which has some, to suit its picture. Throws InputError if there is
/// nothing to cover.
void improveCollage(Scene& scene);

} // namespace gasket
