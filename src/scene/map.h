#pragma once
// An affine map as a scene holds it, and its conversions to maps that can be computed with.

#include "math/number.h"
#include "math/space.h"
#include "scene/flame_map.h"

#include <optional>

namespace gasket {

/// One map of a system, as exact as it was written.
struct Map {
    /// A matrix by rows, and then a translation: a b c d e f in the plane, and twelve numbers in space.
    std::vector<Number> coefficients = std::vector<Number>(6);
    Number weight;
    std::optional<FlameMap> flame;

    /// The map that takes everything to the origin.
    static Map zero(int dimension) {
        return {.coefficients = std::vector<Number>(size_t(dimension) * (dimension + 1))};
    }

    int dimension() const { return coefficients.size() == 6 ? 2 : 3; }
    /// The last column is the translation.
    Number& at(int row, int column) { return coefficients[indexOf(row, column)]; }
    const Number& at(int row, int column) const { return coefficients[indexOf(row, column)]; }

    size_t indexOf(int row, int column) const {
        const int n = dimension();
        return column < n ? row * n + column : n * n + row;
    }

    bool operator==(const Map&) const = default;
};

inline Map mapOf(const Affine& m, const Number& weight) {
    return {.coefficients = {Number(m.a), Number(m.b), Number(m.c), Number(m.d), Number(m.e), Number(m.f)},
            .weight = weight};
}

/// The map in doubles. It must be a map of the plane.
inline Affine affineOf(const Map& map) {
    Affine affine;
    forEachEntry<Plane>([&](int row, int column) { affine.at(row, column) = map.at(row, column).value(); });
    return affine;
}

template <class S>
typename S::ExactAffine exactAffineOf(const Map& map, Bits bits) {
    typename S::ExactAffine affine;
    forEachEntry<S>([&](int row, int column) { affine.at(row, column) = map.at(row, column).real(bits); });
    return affine;
}

} // namespace gasket
