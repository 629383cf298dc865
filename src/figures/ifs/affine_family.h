#pragma once
// Affine maps as a family for the cover and the descent. A new family has the same members.

#include "base/random.h"
#include "math/camera.h"

namespace gasket {

/// The affine maps of a world, which is Plane or Space.
///
/// The cover and the descent know maps only through a family such as this one. They know of its world only
/// the window, and the frames that lead from one window to another.
template <class W>
struct AffineFamily {
    using World = W;
    using Map = typename W::Affine;
    using ExactMap = typename W::ExactAffine;
    /// Holds the figure.
    using Bound = typename W::Box;
    /// Holds its image under a map. It has a `centre`, a `radius()`, a `bound()`, and says if it `meets` a
    /// window.
    using Shape = typename W::Parallelotope;

    static auto apply(const Map& map, const typename W::Vector& point) { return map(point); }
    static auto apply(const ExactMap& map, const typename W::ExactVector& point) { return map(point); }
    /// The affine map that agrees with this one, to the first order, at a point.
    static typename W::Affine tangentOf(const Map& map, const typename W::Vector& /*point*/) { return map; }
    /// The point that it draws others towards.
    static auto fixedPointOf(const Map& map) { return map.template fixedPoint<typename W::Vector>(); }
    static auto fixedPointOf(const ExactMap& map) {
        return map.template fixedPoint<typename W::ExactVector>();
    }

    static Shape imageOf(const Map& map, const Bound& bound) { return {map, bound}; }
    static double areaOf(const Map& map) { return std::abs(map.determinant()); }

    /// Calls `visit` with each of the numbers that tell one map from another.
    template <class Visit>
    static void forEachNumber(const Map& map, const Visit& visit) {
        forEachEntry<W>([&](int row, int column) { visit(map.at(row, column)); });
    }

    static ExactMap identity(Bits bits) { return exact(Map{}, bits); }
    /// The same map, with its results in other coordinates.
    static Map reframed(const typename W::Affine& change, const Map& map) { return change * map; }
    /// A map to the world, as an exact map to a frame's coordinates. The frame's scale is a power of two.
    static ExactMap relativeTo(const typename W::ExactAffine& frameToWorld, ExactMap map);
    /// Whether a piece too large for doubles may reach into the window from -1 to 1.
    static bool reachesWindow(const ExactMap& map, const Bound& bound);

    /// A map as short numerators over one denominator, where it can be: long times short is far cheaper.
    class Step {
    public:
        explicit Step(const ExactMap& map);
        ExactMap within(const ExactMap& outer) const;

    private:
        ExactMap numerators_;
        long denominator_ = 1;
    };
};

using FlatAffine = AffineFamily<Plane>;
using SpaceAffine = AffineFamily<Space>;

template <>
bool FlatAffine::reachesWindow(const ExactAffine& map, const Box& bound);
template <>
bool SpaceAffine::reachesWindow(const ExactAffine3& map, const Box3& bound);

} // namespace gasket
