#pragma once
// A distance transform: for each cell of a grid, the nearest of some marked ones.

#include "math/camera.h"

#include <vector>

namespace gasket {

class NearestCells {
public:
    /// From the bottom row up.
    NearestCells(Size size, const std::vector<bool>& isMarked);

    /// The middle of that cell. It is very far off if none is marked.
    Point nearestTo(Point point) const {
        const glm::ivec2 cell = glm::clamp(point, Point(0), Point(size_.width - 1, size_.height - 1));
        return nearest_[static_cast<size_t>(cell.y) * size_.width + cell.x];
    }

private:
    Size size_;
    std::vector<glm::vec2> nearest_;
};

} // namespace gasket
