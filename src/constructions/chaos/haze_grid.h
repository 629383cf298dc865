#pragma once

#include "math/camera.h"

#include <glm/vec4.hpp>

#include <vector>

namespace gasket {

/// Sums of colour and weight, in nearly square cells that lie over a window.
class HazeGrid {
public:
    /// The cells tile the window exactly, and are no larger than `side`.
    HazeGrid(const Box& window, double side);

    Size size() const { return size_; }
    /// From (column, row) to the window's pixels.
    const Affine& toPixels() const { return toPixels_; }
    /// A cell outside is taken to be like the nearest inside.
    glm::dvec4 at(int column, int row) const;

    /// Does nothing for a place outside.
    void add(Point place, glm::dvec4 sum) {
        if (size_.box().contains(place))
            cells_[static_cast<size_t>(place.y) * size_.width + static_cast<size_t>(place.x)] += sum;
    }
    void add(const HazeGrid& other);

    glm::dvec4 mean() const;
    /// What each cell has over the mean of itself and its eight neighbours.
    HazeGrid detail() const;
    /// Keeps this share of each cell's difference from the mean.
    void shrinkToMean(double kept);

    /// Of the weights.
    friend double covariance(const HazeGrid& first, const HazeGrid& second);

private:
    Size size_;
    Affine toPixels_;
    std::vector<glm::dvec4> cells_;
};

} // namespace gasket
