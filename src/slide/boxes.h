#pragma once
// Box counting: estimates a figure's dimension from the grid cells that it touches.

#include "scene/scene.h"

#include <functional>

namespace gasket {

/// The boxes of one size that a figure touches.
struct BoxCount {
    Box square;                ///< around the figure, in the world
    int across = 0;            ///< boxes along each side of that
    std::vector<bool> touched; ///< from the bottom row up
    int count = 0;
};

/// A number on an axis of the log-log plot.
struct Tick {
    double log; ///< log2 of the number
    std::string text;
};

/// How the count grows as the boxes shrink.
struct BoxCounting {
    /// The first few sizes are too near the figure's own to say much, and are left out of the slope.
    static constexpr size_t firstFitted = 4;

    std::vector<Point> logs; ///< log2 of the boxes across and of those touched, from the largest boxes
    double dimension = 0;    ///< the slope of the line through them
    double intercept = 0;
    /// At each power of 4 boxes across, and each power of 10 boxes touched.
    std::vector<Tick> ticksAcross, ticksTouched;
};

/// "exact value 1.585": the dimension to three decimals, or with none if it is a whole number.
std::string exactDimensionText(double dimension);

/// Counts the boxes, which takes a renderer. The answer is valid until the next call.
using CountBoxes = std::function<const BoxCount&(const Scene& scene, int across)>;

/// Counts boxes of several sizes, and fits a line to the counts. None if the figure draws nothing.
std::optional<BoxCounting> boxDimension(const Scene& scene, const CountBoxes& count);

} // namespace gasket
