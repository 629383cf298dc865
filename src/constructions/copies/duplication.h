#pragma once
// The settings of the shrink-and-duplicate construction.

#include "figures/construction.h"

namespace gasket {

enum class Shape { Square, Triangle, Circle, Star, Polygon };

struct Duplication {
    Shape shape = Shape::Square;
    std::vector<Place> polygon; ///< in the box around the figure, from (0, 0) to (1, 1)
    bool operator==(const Duplication&) const = default;
};

extern const Parameter shapeKey;

} // namespace gasket
