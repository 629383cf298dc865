#pragma once
// Points and affine maps of space, and the Plane and Space traits for code that serves both.

#include "math/affine.h"

#include <algorithm>
#include <array>
#include <glm/glm.hpp>
#include <numeric>

namespace gasket {

using Point3 = glm::dvec3;
using Box3 = BoxOf<Point3>;

struct ExactPoint3 {
    Real x, y, z;

    ExactPoint3 operator-(const ExactPoint3& q) const { return {x - q.x, y - q.y, z - q.z}; }
    const Real& operator[](int axis) const { return *std::array{&x, &y, &z}[axis]; }
};

/// An affine map of space: three rows of four, with the translation last.
template <class T>
struct Affine3Of {
    std::array<T, 12> m{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0};

    T& at(int row, int column) { return m[4 * row + column]; }
    const T& at(int row, int column) const { return m[4 * row + column]; }

    template <class P>
    P operator()(const P& p) const {
        const auto row = [&](int r) { return at(r, 0) * p.x + at(r, 1) * p.y + at(r, 2) * p.z + at(r, 3); };
        return {row(0), row(1), row(2)};
    }
    /// Composition: g is applied first.
    Affine3Of operator*(const Affine3Of& g) const {
        Affine3Of product;
        for (int r = 0; r < 3; ++r) {
            for (int c = 0; c < 4; ++c)
                product.at(r, c) = at(r, 0) * g.at(0, c) + at(r, 1) * g.at(1, c) + at(r, 2) * g.at(2, c);
            product.at(r, 3) = product.at(r, 3) + at(r, 3);
        }
        return product;
    }
    T determinant() const {
        return at(0, 0) * cofactor(0, 0) + at(0, 1) * cofactor(0, 1) + at(0, 2) * cofactor(0, 2);
    }
    Affine3Of inverse() const {
        const T k = 1 / determinant();
        Affine3Of back;
        for (int r = 0; r < 3; ++r) {
            for (int c = 0; c < 3; ++c)
                back.at(r, c) = cofactor(c, r) * k;
            back.at(r, 3) = -(back.at(r, 0) * at(0, 3) + back.at(r, 1) * at(1, 3) + back.at(r, 2) * at(2, 3));
        }
        return back;
    }
    template <class P>
    P fixedPoint() const {
        Affine3Of less = *this;
        for (int r = 0; r < 3; ++r)
            less.at(r, r) = at(r, r) - 1;
        const Affine3Of back = less.inverse();
        return {back.at(0, 3), back.at(1, 3), back.at(2, 3)};
    }
    T cofactor(int row, int column) const {
        const int r = (row + 1) % 3, s = (row + 2) % 3, c = (column + 1) % 3, d = (column + 2) % 3;
        return at(r, c) * at(s, d) - at(r, d) * at(s, c);
    }
    bool operator==(const Affine3Of&) const = default;
};
using Affine3 = Affine3Of<double>;
using ExactAffine3 = Affine3Of<Real>;

inline Point3 columnOf(const Affine3& map, int column) {
    return {map.at(0, column), map.at(1, column), map.at(2, column)};
}
inline glm::dvec4 rowOf(const Affine3& map, int row) {
    return {map.at(row, 0), map.at(row, 1), map.at(row, 2), map.at(row, 3)};
}

inline Point3 approximate(const ExactPoint3& p) {
    return {p.x.toDouble(), p.y.toDouble(), p.z.toDouble()};
}
inline Affine3 approximate(const ExactAffine3& map) {
    Affine3 result;
    std::ranges::transform(map.m, result.m.begin(), [](const Real& x) { return x.toDouble(); });
    return result;
}
inline ExactPoint3 exact(Point3 p, Bits bits) {
    return {Real(p.x, bits), Real(p.y, bits), Real(p.z, bits)};
}
inline ExactAffine3 exact(const Affine3& map, Bits bits) {
    ExactAffine3 result;
    std::ranges::transform(map.m, result.m.begin(), [&](double x) { return Real(x, bits); });
    return result;
}

template <class Exact>
auto approximate(const std::vector<Exact>& items) {
    return mapped(items, [](const Exact& item) { return approximate(item); });
}

/// A point of the plane lies at z = 0.
inline ExactPoint3 inSpace(const ExactPoint& point) {
    return {point.x, point.y, 0};
}
inline Point3 inSpace(Point point) {
    return {point, 0};
}
template <class P>
P inSpace(const P& point) {
    return point;
}

template <class P>
P meanOf(const std::vector<P>& points) {
    return std::accumulate(points.begin(), points.end(), P(0)) / static_cast<double>(points.size());
}

/// The map that scales about the origin, and then moves.
inline Affine scaling(double factor, Point by) {
    return {factor, 0, 0, factor, by.x, by.y};
}
inline Affine3 scaling(double factor, Point3 by) {
    return {{factor, 0, 0, by.x, 0, factor, 0, by.y, 0, 0, factor, by.z}};
}

inline glm::dmat3 linearOf(const Affine3& map) {
    return {columnOf(map, 0), columnOf(map, 1), columnOf(map, 2)};
}
inline double meanScale(const Affine3& map) {
    const glm::dmat3 m = linearOf(map);
    return std::sqrt((glm::dot(m[0], m[0]) + glm::dot(m[1], m[1]) + glm::dot(m[2], m[2])) / 3);
}
/// By Gelfand's formula: the size of a high power of a symmetric matrix is that of its largest eigenvalue.
inline double largestScale(const Affine3& map) {
    glm::dmat3 power = glm::transpose(linearOf(map)) * linearOf(map);
    double logScale = 0;
    for (int squarings = 1; squarings <= 40; ++squarings) {
        const double trace = power[0][0] + power[1][1] + power[2][2];
        if (trace <= 0)
            return 0;
        logScale += std::ldexp(std::log(trace), -squarings);
        power = (power / trace) * (power / trace);
    }
    return std::exp(logScale);
}
inline bool isSimilarity(const Affine3& map, double tolerance) {
    return largestScale(map) < (1 + tolerance / 2) * meanScale(map);
}
/// Whether the map only scales and moves.
inline bool isScaling(const Affine3& map) {
    return meanScale(map) * (1 - 1e-12) <= (map.at(0, 0) + map.at(1, 1) + map.at(2, 2)) / 3;
}

/// The image of a cuboid.
struct Parallelepiped {
    Point3 centre;
    glm::dmat3 arms; // each reaches from the centre to the middle of a face

    Parallelepiped(const Affine3& map, const Box3& box) : centre(map(box.centre())), arms(linearOf(map)) {
        for (int axis = 0; axis < 3; ++axis)
            arms[axis] *= box.size()[axis] / 2;
    }
    double radius() const {
        return std::sqrt(glm::dot(arms[0], arms[0]) + glm::dot(arms[1], arms[1]) +
                         glm::dot(arms[2], arms[2]));
    }
    Point3 reach() const { return glm::abs(arms[0]) + glm::abs(arms[1]) + glm::abs(arms[2]); }
    Box3 bound() const { return {centre - reach(), centre + reach()}; }
    /// By the faces of both. A near miss between two edges counts as a meeting.
    bool meets(const Box3& box) const {
        const Point3 half = box.size() / 2.0, gap = centre - box.centre();
        const auto across = [&](int face) {
            const Point3 normal = glm::cross(arms[(face + 1) % 3], arms[(face + 2) % 3]);
            return std::abs(glm::dot(normal, gap)) <=
                   std::abs(glm::dot(normal, arms[face])) + glm::dot(glm::abs(normal), half);
        };
        return glm::all(glm::lessThanEqual(glm::abs(gap), reach() + half)) && across(0) && across(1) &&
               across(2);
    }
};

// The two worlds that a system of maps can live in. Code that serves both takes one as its parameter.

struct Plane {
    static constexpr int dimension = 2;
    using Vector = Point;
    using ExactVector = ExactPoint;
    using Box = gasket::Box;
    using Parallelotope = Parallelogram;
    using Affine = gasket::Affine;
    using ExactAffine = gasket::ExactAffine;
};

struct Space {
    static constexpr int dimension = 3;
    using Vector = Point3;
    using ExactVector = ExactPoint3;
    using Box = gasket::Box3;
    using Parallelotope = Parallelepiped;
    using Affine = gasket::Affine3;
    using ExactAffine = gasket::ExactAffine3;
};

/// Calls `visit` with the row and column of each number of a map.
template <class S, class Visit>
void forEachEntry(const Visit& visit) {
    for (int row = 0; row < S::dimension; ++row)
        for (int column = 0; column <= S::dimension; ++column)
            visit(row, column);
}

} // namespace gasket
