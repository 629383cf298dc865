#pragma once
// An iterated function system as a scene holds it, and the edits that keep its lists in step.

#include "math/complex_number.h"
#include "scene/map.h"
#include "scene/place.h"

namespace gasket {

/// Which corners may not be chosen, given those before. Any of them can be combined.
struct Restriction {
    enum : unsigned {
        None = 0,
        NotSame = 1,
        NotNeighbour = 2,
        NotNext = 4,
        NotOpposite = 8,
        NotTwoBack = 16,
        NotNeighbourOfRepeat = 32
    };
};

/// The ways to give Möbius maps. At most one is used, in place of all the rest of a system but a triangle's
/// corners.
struct Curves {
    Number bend;
    std::vector<Place> contacts;
    std::vector<std::vector<ComplexNumber>> mobius;
    bool inverses = false;
    std::vector<std::vector<Number>> mirrors;
    std::vector<ComplexNumber> traces;

    bool operator==(const Curves&) const = default;
};

/// What becomes of a segment of a generator: a copy of the whole, in one of four ways; a line; or nothing.
enum class Segment { Plain, Mirrored, Reversed, Both, Kept, Gap };
inline const std::vector<std::string> segmentNames{"plain", "mirrored", "reversed", "both", "kept", "gap"};

/// A path, each of whose segments is replaced by a copy of the whole path.
struct Generator {
    std::vector<Place> points;
    std::vector<Segment> segments; ///< none: all are plain

    size_t size() const { return points.empty() ? 0 : points.size() - 1; }
    Segment at(size_t segment) const {
        return segment < segments.size() ? segments[segment] : Segment::Plain;
    }
    bool operator==(const Generator&) const = default;
};

constexpr const char* anyAddress = "true";

/// One of several figures that are made of one another's copies.
struct MadeSet {
    struct Copy {
        std::string of;
        Map map{.weight = Number(1)}; ///< its weight multiplies the share that would spread points evenly
        bool operator==(const Copy&) const = default;
    };

    std::string name;
    std::vector<Place> shape; ///< its outline, if that is a polygon
    std::vector<int> seams;   ///< the sides, from 1, along which it joins another to make one tile
    std::vector<Copy> copies;
    bool operator==(const MadeSet&) const = default;
};

/// An iterated function system. It is the first of these that is given: sets, a generator, maps, or jumps
/// towards corners.
struct System {
    int sides = 3;
    std::vector<Place> vertices; ///< none: the regular polygon on the side from (0, 0) to (1, 0)
    Number jump{"1/2"};
    std::vector<Number> weights;
    unsigned restriction = Restriction::None;
    std::vector<Map> maps;
    bool midpoints = false, centre = false; ///< whether they are targets too
    /// Whether each target may be chosen: a row for each last choice, or for each pair of the last two.
    std::vector<std::vector<int>> allowed;
    /// The parts of a flame that no map holds: those of the corners, or any that a file gives beyond its
    /// maps.
    std::vector<FlameMap> looseFlames;
    Curves curves;
    Generator generator;
    std::vector<MadeSet> sets; ///< the first is the figure
    /// The address that the figure has in a larger one, without end; `anyAddress`; or empty.
    std::string outward;

    bool hasSets() const { return !sets.empty(); }
    bool hasGenerator() const { return !generator.points.empty() && !hasSets(); }
    bool hasMaps() const { return !maps.empty() && !hasGenerator() && !hasSets(); }
    bool hasCorners() const { return maps.empty() && !hasGenerator() && !hasSets(); }
    bool isInSpace() const {
        if (hasGenerator() || hasSets())
            return false;
        return maps.empty() ? !vertices.empty() && vertices[0].z : maps[0].dimension() == 3;
    }
    bool hasTriangle() const { return vertices.size() == 3 && !vertices[0].z; }
    bool hasFlame() const {
        return hasMaps() ? maps[0].flame.has_value() : hasCorners() && !looseFlames.empty();
    }
    int cornerCount() const { return vertices.empty() ? sides : static_cast<int>(vertices.size()); }
    /// The corners, then the middles of the sides, then the centre; or else the maps, the segments, or the
    /// first set's copies.
    int targetCount() const {
        if (hasSets())
            return static_cast<int>(sets[0].copies.size());
        if (hasGenerator())
            return static_cast<int>(generator.size());
        return maps.empty() ? cornerCount() * (midpoints ? 2 : 1) + (centre ? 1 : 0)
                            : static_cast<int>(maps.size());
    }

    /// The flame's part of a target that has one.
    FlameMap& flameOf(size_t target) {
        return maps.empty() ? looseFlames.at(target) : maps.at(target).flame.value();
    }
    bool operator==(const System&) const = default;
};

// A file lists a flame's parts under a key of their own, in the order of the targets. The last targets may
// have none.

std::vector<FlameMap> flamesOf(const System& system);
void setFlames(System& system, std::vector<FlameMap> flames);
/// Each new map gets the flame's part that was at its place.
void setMaps(System& system, std::vector<Map> maps);
System withoutFlames(System system);

// Whatever else is kept for each target, such as its weight and which may follow it, goes with it.

void addMap(System& system, Map map);
/// The corners must be given one by one.
void insertCorner(System& system, size_t index, const Place& corner);
/// Removes a map, or a corner of those that are given one by one.
void removeTarget(System& system, size_t index);

} // namespace gasket
