#pragma once
// Times the window's frames, from inside.

#include "bench/parts.h"

namespace gasket {

constexpr Size windowSize{1280, 720};
constexpr int warmFrames = 6, timedFrames = 60;

/// The scene that the window is given at each frame.
struct Script {
    std::function<Scene(int)> sceneAt;
    bool diving = false;
};

/// Whether the real window can be opened: on the user's display, or else on one of our own.
bool hasDisplay();

/// A slow figure has fewer frames timed, so that the benchmark ends.
bool hasEnough(const std::vector<double>& times);

/// The seconds that each frame takes after the warm ones, in the real window if there can be one.
std::vector<double> frameTimes(const Script& script,
                               const std::function<bool(const std::vector<double>&)>& areEnough);

double frameSeconds(const Script& script);

/// Adds a row that says so, if frames are timed without a window.
void noteIfHeadless();

} // namespace gasket
