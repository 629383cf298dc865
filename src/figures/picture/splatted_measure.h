#pragma once
// A density that is added up from splats.

#include "figures/picture/clouds.h"
#include "math/affine.h"
#include "scene/colour.h"

#include <functional>
#include <optional>
#include <vector>

namespace gasket {

/// For each pixel of a window, the sum of colours times their weights, and of the weights.
class Sums {
public:
    void reset(const Box& window) {
        window_ = window;
        size_ = window.size();
        cells_.assign(static_cast<size_t>(size_.x) * size_.y, glm::vec4(0));
    }

    const Box& window() const { return window_; }
    const std::vector<glm::vec4>& cells() const { return cells_; }

    /// To the pixel that holds the point.
    void add(Point at, Colour colour, float weight) {
        if (window_.contains(at))
            cells_[indexOf(at - window_.low)] += weight * glm::vec4(colour, 1);
    }

    /// Shared among the four nearest pixels, so that it moves smoothly. Its four calls, unless they are
    /// inlined, cost a curved figure a tenth of its frame.
    [[gnu::flatten]] void spread(Point at, Colour colour, float weight) {
        const Point shifted = at - window_.low + 0.5;
        if (!(shifted.x >= 0 && shifted.y >= 0 && shifted.x < size_.x + 1 && shifted.y < size_.y + 1))
            return;
        const glm::ivec2 last = shifted;
        const glm::vec2 share = shifted - Point(last);
        const glm::vec4 light = weight * glm::vec4(colour, 1);
        addAt(last, light * (share.x * share.y));
        addAt({last.x - 1, last.y}, light * ((1 - share.x) * share.y));
        addAt({last.x, last.y - 1}, light * (share.x * (1 - share.y)));
        addAt(last - 1, light * ((1 - share.x) * (1 - share.y)));
    }

    /// Whether each of the window's pixels that the box touches has something in it.
    bool fills(const Box& box) const {
        const glm::ivec2 low = glm::max(glm::floor(box.low - window_.low), 0.0);
        const glm::ivec2 high = glm::min(glm::floor(box.high - window_.low), Point(size_ - 1));
        for (int y = low.y; y <= high.y; ++y)
            for (int x = low.x; x <= high.x; ++x)
                if (cells_[indexOf({x, y})].a == 0)
                    return false;
        return true;
    }

private:
    size_t indexOf(glm::ivec2 pixel) const { return static_cast<size_t>(pixel.y) * size_.x + pixel.x; }

    void addAt(glm::ivec2 pixel, glm::vec4 light) {
        if (pixel.x >= 0 && pixel.y >= 0 && pixel.x < size_.x && pixel.y < size_.y)
            cells_[indexOf(pixel)] += light;
    }

    Box window_;
    glm::ivec2 size_{0};
    std::vector<glm::vec4> cells_;
};

/// A measure that its figure shares out itself, in splats about as large as a pixel.
struct SplattedMeasure {
    /// A draft's splats are larger and fewer.
    enum class Detail { Draft, Full };

    std::function<void(Sums&, Detail)> scatter;
    /// Whether `scatter` skips what is out of its window, and gives the same sums however a picture is cut
    /// up.
    bool suitsBands = false;
    /// The same as clouds, for the GPU or for a draft, if the figure offers that. None where it would be too
    /// much.
    std::function<std::optional<Clouds>(const Box& window, Detail)> clouds;
    double draftCount = 0, fullCount = 0; ///< of splats, roughly
    /// If it is given, each splat is a whole number of points, and chance does the rounding.
    std::optional<double> pointsPerWeight;
    uint64_t seed = 0;
    double typicalSum = 1; ///< of a lit pixel
    double dimension = 1;
    std::vector<Point> landmarks;

    double countAt(Detail detail) const { return detail == Detail::Draft ? draftCount : fullCount; }
};

} // namespace gasket
