#pragma once
// The settings of the shrink-and-duplicate construction.

#include "figures/construction.h"

namespace gasket {

enum class Shape { Square, Triangle, Circle, Star, Polygon, Picture, Tile };

struct Duplication {
    Shape shape = Shape::Square;
    std::vector<Place> polygon; ///< in the box, from (0, 0) to (1, 1)
    std::vector<Number> box;    ///< as in scene/world_box.h; none: the box around the figure
    bool operator==(const Duplication&) const = default;
};

extern const Parameter shapeKey;

bool isCopyMachine(const Scene& scene);
/// Sets the next clicks on the canvas to trace a shape for the mode of copies.
void offerTracing(Controls& controls);

} // namespace gasket
