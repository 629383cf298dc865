#pragma once
// Möbius maps as a family for the cover and the descent, with discs as their bounds.

#include "figures/ifs/descent.h"
#include "math/mobius.h"
#include "math/space.h"

#include <climits>
#include <memory>
#include <optional>

namespace gasket {

/// A Möbius map, with the doublings of a run that it adds. docs/zoom.md says what a run is.
template <class T>
struct LevelledOf {
    MobiusOf<T> mobius;
    int level = 0;

    LevelledOf operator*(const LevelledOf& inner) const {
        return {mobius * inner.mobius, level + inner.level};
    }
};

using Levelled = LevelledOf<double>;
using ExactLevelled = LevelledOf<Real>;

inline Levelled approximate(const ExactLevelled& map) {
    return {approximate(map.mobius), map.level};
}

/// A part of a state's figure, and a disc that holds it. The disc's centre is a point of the figure.
struct BoundingDisc {
    Disc disc;
    Levelled map;
    int state = 0;
    /// While discs are searched for, only what has changed is looked at again.
    enum class News { None, HasGrown, IsNew } news = News::IsNew;
};

/// A node of a binary tree of a state's discs. In the array, its first half comes straight after it.
struct DiscCluster {
    Disc disc;
    Complex point;         ///< of the figure, near its middle
    size_t part = 0;       ///< the disc that has that point
    size_t secondHalf = 0; ///< 0 if it is only that disc
    /// The sum of its discs' radii to the power of the dimension; but for those that are taken for lines, the
    /// sum of the radii themselves.
    float bulk = 0, line = 0;

    bool isOneDisc() const { return secondHalf == 0; }
};

/// One disc will not do as a bound: a limit set winds round the maps' poles, and a disc that holds a pole has
/// no bounded image. So the figure is covered by many discs, each small enough to keep clear of the poles.
struct DiscCover {
    std::vector<BoundingDisc> discs;
    std::vector<DiscCluster> clusters;
    Disc whole;
    bool isRough = false; ///< poles may lie in its discs, however far they are refined

    /// A cluster's bulk and line, for its image under the map.
    glm::vec2 weightsOf(size_t index, const Mobius& map, float dimension) const;
};

/// Holds a state's figure, and whatever is drawn in its place.
struct CurvedBound {
    /// The disc covers of all states, since a disc that is too near a pole gives way to those of its own
    /// state. Null if `disc` is the whole bound.
    std::shared_ptr<const std::vector<DiscCover>> discCovers;
    int discCover = 0;
    std::optional<Disc> disc;
    std::optional<Mobius> frame; ///< from the discs' coordinates to the state's
    double margin = 0;           ///< in radii of a piece
    /// A piece has this state only at these levels. So a few states do for runs of every length.
    int leastLevel = 0, mostLevel = INT_MAX;
    double reach = 1; ///< of the whole figure, in the world

    /// Points spread over the figure, which move smoothly as the maps change. Discs do not, so whatever can
    /// be seen is decided by these. None for a part of a run.
    std::vector<Complex> samples;

    double radius() const { return reach; }
};

class CurvedShape {
public:
    CurvedShape(const Levelled& map, const CurvedBound& bound);

    double radius() const { return radius_; }
    Box bound() const { return box_; }
    bool meets(const Box& window) const;

    Point centre{0};

private:
    template <class Visit>
    bool anyDisc(const Visit& visit) const;

    Mobius map_;
    const CurvedBound* bound_;
    Box box_;
    double radius_ = 0;
};

/// The Möbius maps of the plane, as a family for the cover and the descent. Maps in doubles have a
/// determinant of modulus 1.
struct MobiusFamily {
    using World = Plane;
    using Map = Levelled;
    using ExactMap = ExactLevelled;
    using Bound = CurvedBound;
    using Shape = CurvedShape;

    template <class T, class P>
    static P apply(const LevelledOf<T>& map, const P& point) {
        return pointOf(map.mobius(complexOf(point)));
    }
    static Affine tangentOf(const Map& map, Point point);
    template <class T>
    static auto fixedPointOf(const LevelledOf<T>& map) {
        const auto [numerator, denominator] = attractingPoint(map.mobius, false);
        return pointOf(numerator / denominator);
    }

    static Shape imageOf(const Map& map, const Bound& bound) { return {map, bound}; }
    static double areaOf(const Map& map) { return std::pow(map.mobius.c.norm() + map.mobius.d.norm(), -2); }

    /// A matrix has many multiples, so it is known by what it does to three points.
    template <class Visit>
    static void forEachNumber(const Map& map, const Visit& visit) {
        for (const Complex z : {Complex{0.31, 0.17}, Complex{-0.53, 0.29}, Complex{0.11, -0.67}}) {
            const Complex image = map.mobius(z);
            visit(image.re);
            visit(image.im);
        }
    }

    static ExactMap identity(Bits bits) { return {exact(Mobius(), bits)}; }
    static Map reframed(const Affine& change, const Map& map);
    static ExactMap relativeTo(const ExactAffine& frameToWorld, ExactMap map);
    static bool reachesWindow(const ExactMap& map, const Bound& bound);
    static ExactMap withPrecision(ExactMap map, Bits bits);

    /// A map whose entries have no more digits than they need: long times short is far cheaper.
    class Step {
    public:
        explicit Step(ExactMap map);
        ExactMap within(const ExactMap& outer) const { return outer * map_; }
        Step then(const Step& inner) const;

    private:
        ExactMap map_;
        Bits bits_ = 0; ///< that it was given with
    };
};

using CurvedGraph = GraphOf<MobiusFamily>;
using CurvedPiece = PieceOf<MobiusFamily>;
using CurvedCover = CoverOf<MobiusFamily>;
using CurvedDescent = DescentOf<MobiusFamily>;

inline bool admits(const CurvedBound& bound, int level) {
    return level >= bound.leastLevel && level <= bound.mostLevel;
}

/// Whether the map's pole is so near the disc that its image is a poor bound, or none.
inline bool isNearPole(const Mobius& map, const Disc& disc) {
    // In radii. The image is then at most 3.5 times as wide as at the centre's scale.
    constexpr double clearance = 1.4;
    return map.denominatorAt(disc.centre).norm() < map.c.norm() * std::pow(clearance * disc.radius, 2);
}

/// No piece's apparent radius is more than this many times the radius of its discs.
constexpr double mostApparentRatio = 3;

/// A radius that depends only on the piece's letters, and not on how the graph groups them into runs. A part
/// of a run counts as large, so that it leaves the choice of colour to its letters for as long as they can be
/// seen.
double apparentRadiusOf(const CurvedGraph& graph, const CurvedPiece& piece);
/// The middle of the piece's samples, or of its discs if it is a part of a run.
Point apparentCentreOf(const CurvedGraph& graph, const CurvedPiece& piece);

/// As for any family, but colours go by the apparent radius.
template <class Visit>
void forEachChild(const CurvedGraph& graph, const CurvedPiece& piece, const Box& window,
                  const Tinting* tinting, const Visit& visit) {
    forEachChild<MobiusFamily>(graph, piece, window, nullptr, [&](CurvedPiece& child, const Branch& branch) {
        if (tinting != nullptr && !child.tint.isSettled())
            child.tint.choose(tinting->colours[branch.map], apparentRadiusOf(graph, child), tinting->scale);
        visit(child, branch);
    });
}

/// The map to the view's pixels, with a determinant of 1.
ExactMobius inPixels(const View& view, const ExactMobius& toWorld);

} // namespace gasket
