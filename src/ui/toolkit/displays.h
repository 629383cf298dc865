#pragma once
// Finds the refresh rate that a window should keep to, on a desktop with several screens.

#include "math/camera.h"

#include <span>

namespace gasket {

/// One of a desktop's screens.
struct Display {
    Box area;
    double framesPerSecond; ///< 0 where the system does not know
};

/// The refresh rate of the display that shows most of the window, or else of the first display.
inline double framesPerSecondAt(const Box& window, std::span<const Display> displays) {
    constexpr double usual = 60, slowestReal = 20;
    const auto shown = [&](const Display& display) { return window.intersection(display.area).area(); };
    const auto chosen = std::ranges::max_element(displays, {}, shown);
    return chosen != displays.end() && chosen->framesPerSecond >= slowestReal ? chosen->framesPerSecond
                                                                              : usual;
}

} // namespace gasket
