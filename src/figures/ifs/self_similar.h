#pragma once
// What marks, dives and loops may ask of a figure that is made of copies of itself.

#include "math/camera.h"

#include <climits>
#include <optional>
#include <vector>

namespace gasket {

/// The maps that lead to a piece, outermost first, and numbered from 0.
using Address = std::vector<int>;

struct Location {
    Point pixel;      ///< a point of the figure
    Address address;  ///< of a piece that holds it
    int timesOut = 0; ///< if above 0, that is a piece of the larger figure which lies so many steps outward
};

/// A point that a word of maps holds still, while it shrinks and turns all around it.
struct Repeat {
    Point3 offset; ///< as in Camera
    double scale = 1, turn = 0;
    double closer = 1; ///< how much closer a view must be for the word to look like a plain zoom
};

struct RepeatWishes {
    Point3 goal{0}; ///< the offset near which a point is wanted
    bool centreIsGiven = false;
    double doublings = 0; ///< the most zoom that the film's frames can carry smoothly
};

/// Where a piece lies in the world.
struct Spot {
    ExactPoint3 point; ///< of the figure, within it
    Real size;
};

/// How a figure's maps give its dimension.
struct Similarities {
    std::vector<double> scales; ///< none if they differ from point to point
    double dimension = 0;
};

/// A piece as a view has it.
struct Sighting {
    Address address;
    Point3 middle; ///< in the view's pixels, or in space its camera's coordinates
    double radius = 0;
};

/// A figure as copies of itself: its pieces, their bounds, and the way down to them. Whatever finds its way
/// on a figure needs no more than this, whichever maps it has and wherever it lies.
class SelfSimilar {
public:
    virtual ~SelfSimilar() = default;

    /// Whether the maps are those that the user edits. If not, they only describe the limit of what is drawn.
    virtual bool isOwnSystem() const { return true; }
    virtual size_t mapCount() const = 0;
    /// None unless every map keeps shapes, and may follow any other.
    virtual std::optional<Similarities> similarities() const { return std::nullopt; }
    /// The figure's Hausdorff dimension, where its maps tell it.
    virtual std::optional<double> dimension() const { return std::nullopt; }
    /// Where the word has a choice that is not on offer, it takes another.
    virtual Spot spotAt(const Address& address, Bits bits) = 0;
    /// The corners of a piece's convex hull; in the plane, in order. None if no piece has that address.
    virtual std::vector<ExactPoint3> hullOf(const Address& address, Bits bits) = 0;
    /// The images, in a piece, of the points that the maps hold still. For a polygon's game, these are its
    /// corners.
    virtual std::vector<ExactPoint3> fixedPointsOf(const Address& address, Bits bits) = 0;
    /// The pieces in view, split until they have a radius of so many pixels, or are at `depth`.
    virtual std::vector<Sighting> piecesIn(const View& view, double radius, int depth = INT_MAX) = 0;

    /// A point near the centre that is worth seeing all the way down to `span`. None if no address is.
    virtual std::optional<ExactPoint3> pointToDiveAt(const Camera& from, const Real& span) = 0;
    /// The repeats that are in view, the best first.
    virtual std::vector<Repeat> repeatsIn(const View& view, const RepeatWishes& wishes) = 0;

    // In space, it takes a picture to tell which pieces are hidden. So there these two find nothing.

    /// The piece nearest to `pixel`, among those of at most `radius` pixels within `reach` of it.
    virtual std::optional<Location> locate(const View& view, Point pixel, double radius, double reach) = 0;
    /// Points of the figure, a few pixels apart.
    virtual std::vector<Point> landmarksIn(const View& view) = 0;
};

} // namespace gasket
