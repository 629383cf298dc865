#pragma once
// Points, affine maps and boxes of the plane, in doubles and in arbitrary precision.

#include "base/mapped.h"
#include "math/real.h"

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>

#include <array>
#include <cmath>
#include <limits>
#include <ranges>

namespace gasket {

using Point = glm::dvec2;

struct ExactPoint {
    Real x, y;
};

/// x' = ax + by + e, y' = cx + dy + f.
template <class T>
struct AffineOf {
    T a = 1, b = 0, c = 0, d = 1, e = 0, f = 0;

    template <class P>
    P operator()(const P& p) const {
        return {a * p.x + b * p.y + e, c * p.x + d * p.y + f};
    }
    /// Composition: g is applied first.
    AffineOf operator*(const AffineOf& g) const {
        return {a * g.a + b * g.c, a * g.b + b * g.d,     c * g.a + d * g.c,
                c * g.b + d * g.d, a * g.e + b * g.f + e, c * g.e + d * g.f + f};
    }
    /// The last column is the translation.
    T& at(int row, int column) { return *std::array{&a, &b, &e, &c, &d, &f}[3 * row + column]; }
    const T& at(int row, int column) const { return *std::array{&a, &b, &e, &c, &d, &f}[3 * row + column]; }

    T determinant() const { return a * d - b * c; }
    AffineOf inverse() const {
        const T k = 1 / determinant();
        return {d * k, -b * k, -c * k, a * k, (b * f - d * e) * k, (c * e - a * f) * k};
    }
    template <class P>
    P fixedPoint() const {
        const AffineOf back = AffineOf{a - 1, b, c, d - 1, e, f}.inverse();
        return {back.e, back.f};
    }
    bool operator==(const AffineOf&) const = default;
};

using Affine = AffineOf<double>;
using ExactAffine = AffineOf<Real>;

inline Point approximate(const ExactPoint& p) {
    return {p.x.toDouble(), p.y.toDouble()};
}
inline Affine approximate(const ExactAffine& m) {
    return {m.a.toDouble(), m.b.toDouble(), m.c.toDouble(), m.d.toDouble(), m.e.toDouble(), m.f.toDouble()};
}
inline ExactPoint exact(Point p, Bits bits) {
    return {Real(p.x, bits), Real(p.y, bits)};
}
inline ExactAffine exact(const Affine& m, Bits bits) {
    return {{m.a, bits}, {m.b, bits}, {m.c, bits}, {m.d, bits}, {m.e, bits}, {m.f, bits}};
}

/// The root mean square of the factors by which the map changes lengths.
inline double meanScale(const Affine& m) {
    return std::sqrt((m.a * m.a + m.b * m.b + m.c * m.c + m.d * m.d) / 2);
}

/// The most by which the map stretches any length.
inline double largestScale(const Affine& m) {
    return (std::hypot(m.a + m.d, m.b - m.c) + std::hypot(m.a - m.d, m.b + m.c)) / 2;
}

/// Whether the map keeps shapes: it only scales, turns, mirrors and moves.
inline bool isSimilarity(const Affine& m, double tolerance) {
    const double turning = std::hypot(m.a - m.d, m.b + m.c);
    const double mirroring = std::hypot(m.a + m.d, m.b - m.c);
    return std::min(turning, mirroring) < tolerance * meanScale(m);
}

/// Anticlockwise, in radians.
inline Affine turnBy(double angle) {
    return {std::cos(angle), -std::sin(angle), std::sin(angle), std::cos(angle), 0, 0};
}

inline double cross(Point u, Point v) {
    return u.x * v.y - u.y * v.x;
}

/// An upright rectangle or cuboid; empty until a point is added.
template <class P>
struct BoxOf {
    P low{std::numeric_limits<double>::infinity()};
    P high{-std::numeric_limits<double>::infinity()};

    /// The square or cube that extends `reach` from the centre along each axis.
    static BoxOf around(P centre, double reach) { return {centre - reach, centre + reach}; }

    void add(P p) {
        low = glm::min(low, p);
        high = glm::max(high, p);
    }
    bool empty() const { return !glm::all(glm::lessThanEqual(low, high)); }
    P centre() const { return (low + high) / 2.0; }
    P size() const { return high - low; }
    double radius() const { return glm::length(size()) / 2; }
    /// Anticlockwise; for a cuboid, round its back and then round its front.
    std::array<P, 1U << P::length()> corners() const {
        std::array<P, 1U << P::length()> all;
        for (int i = 0; i < std::ssize(all); ++i)
            for (int axis = 0; axis < P::length(); ++axis)
                all[i][axis] = ((axis == 0 ? i ^ i >> 1 : i >> axis) & 1) != 0 ? high[axis] : low[axis];
        return all;
    }
    /// Empty if the two boxes do not meet.
    BoxOf intersection(const BoxOf& other) const {
        return {glm::max(low, other.low), glm::min(high, other.high)};
    }
    double area() const { return empty() ? 0 : size().x * size().y; }
    BoxOf grown(double margin) const { return {low - margin, high + margin}; }
    bool contains(P p) const {
        return glm::all(glm::greaterThanEqual(p, low)) && glm::all(glm::lessThan(p, high));
    }
    bool encloses(const BoxOf& other) const { return contains(other.low) && contains(other.high); }
    double distanceTo(P p) const { return glm::length(p - glm::clamp(p, low, high)); }
    bool operator==(const BoxOf&) const = default;
};
using Box = BoxOf<Point>;

template <class Points>
auto boundOf(const Points& points) {
    BoxOf<std::ranges::range_value_t<Points>> box;
    for (const auto& point : points)
        box.add(point);
    return box;
}

/// The image of a box. Unlike a circle or a box around it, it stays thin when the map is thin.
struct Parallelogram {
    Point centre, u, v; // u and v reach from the centre to the middles of two sides

    Parallelogram(const Affine& map, const Box& box)
        : centre(map(box.centre())), u(Point(map.a, map.c) * (box.size().x / 2)),
          v(Point(map.b, map.d) * (box.size().y / 2)) {}

    double radius() const { return std::sqrt(glm::dot(u, u) + glm::dot(v, v)); }
    Box bound() const {
        const Point reach = glm::abs(u) + glm::abs(v);
        return {centre - reach, centre + reach};
    }
    /// By separating axes: the box's two, then the parallelogram's two.
    bool meets(const Box& box) const {
        const Point half = box.size() / 2.0;
        const Point gap = centre - box.centre();
        const Point clear = glm::abs(gap) - glm::abs(u) - glm::abs(v) - half;
        const auto across = [&](Point side) {
            return std::abs(cross(side, gap)) <=
                   std::abs(cross(u, v)) + std::abs(side.y) * half.x + std::abs(side.x) * half.y;
        };
        return clear.x <= 0 && clear.y <= 0 && across(u) && across(v);
    }
};

} // namespace gasket
