#include "constructions/chaos/haze_grid.h"

#include <algorithm>
#include <numeric>

namespace gasket {

HazeGrid::HazeGrid(const Box& window, double side) {
    const Point count = glm::ceil(window.size() / side);
    const Point cell = window.size() / count;
    size_ = {static_cast<int>(count.x), static_cast<int>(count.y)};
    toPixels_ = {cell.x, 0, 0, cell.y, window.low.x, window.low.y};
    cells_.assign(size_.area(), glm::dvec4(0));
}

glm::dvec4 HazeGrid::at(int column, int row) const {
    const size_t x = std::clamp(column, 0, size_.width - 1);
    const size_t y = std::clamp(row, 0, size_.height - 1);
    return cells_[y * size_.width + x];
}

void HazeGrid::add(const HazeGrid& other) {
    std::ranges::transform(cells_, other.cells_, cells_.begin(), std::plus());
}

glm::dvec4 HazeGrid::mean() const {
    return std::accumulate(cells_.begin(), cells_.end(), glm::dvec4(0)) / static_cast<double>(cells_.size());
}

HazeGrid HazeGrid::detail() const {
    HazeGrid detail = *this;
    auto cell = detail.cells_.begin();
    for (int row = 0; row < size_.height; ++row)
        for (int column = 0; column < size_.width; ++column, ++cell)
            for (int i = 0; i < 9; ++i)
                *cell -= at(column + i % 3 - 1, row + i / 3 - 1) / 9.0;
    return detail;
}

void HazeGrid::shrinkToMean(double kept) {
    const glm::dvec4 level = mean();
    for (glm::dvec4& cell : cells_)
        cell = glm::mix(level, cell, kept);
}

double covariance(const HazeGrid& first, const HazeGrid& second) {
    const double firstMean = first.mean().a, secondMean = second.mean().a;
    double sum = 0;
    for (size_t i = 0; i < first.cells_.size(); ++i)
        sum += (first.cells_[i].a - firstMean) * (second.cells_[i].a - secondMean);
    return sum / static_cast<double>(first.cells_.size());
}

} // namespace gasket
