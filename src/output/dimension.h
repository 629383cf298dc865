#pragma once

#include "gpu/renderer.h"

namespace gasket {

/// The boxes of one size that a figure touches.
struct BoxCount {
    int across = 0;            ///< boxes along each side of the square around the figure
    std::vector<bool> touched; ///< from the bottom row up
    int count = 0;
};

struct BoxCounting {
    /// The first few sizes are too near the figure's own to say much, and are left out of the slope.
    static constexpr size_t firstFitted = 4;

    Box square;                   ///< in the world
    std::vector<BoxCount> counts; ///< from the largest boxes to the smallest
    double dimension = 0;         ///< the slope of log count against log across
    double intercept = 0;         ///< of that line, in log2
};

/// Draws the whole figure, and counts the boxes of several sizes that it touches. None if it draws nothing.
std::optional<BoxCounting> countBoxes(Scene scene, Renderer& renderer);

} // namespace gasket
