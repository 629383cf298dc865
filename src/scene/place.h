#pragma once
// A point as a scene holds it, and its conversions to points that can be computed with.

#include "math/number.h"
#include "math/space.h"

#include <optional>

namespace gasket {

/// A point of the plane or of space, as exact as it was written.
struct Place {
    Number x, y;
    std::optional<Number> z;

    int dimension() const { return z ? 3 : 2; }
    Number& at(int axis) { return axis == 0 ? x : axis == 1 ? y : z.value(); }
    const Number& at(int axis) const { return axis == 0 ? x : axis == 1 ? y : z.value(); }
    bool operator==(const Place&) const = default;
};

inline Place placeOf(Point point, int digits = 4) {
    return {rounded(point.x, digits), rounded(point.y, digits)};
}

inline Point pointOf(const Place& place) {
    return {place.x.value(), place.y.value()};
}

inline ExactPoint exactPointOf(const Place& place, Bits bits) {
    return {place.x.real(bits), place.y.real(bits)};
}

/// A flat place lies at z = 0.
inline ExactPoint3 exactPoint3Of(const Place& place, Bits bits) {
    return {place.x.real(bits), place.y.real(bits), place.z.value_or(Number()).real(bits)};
}

} // namespace gasket
